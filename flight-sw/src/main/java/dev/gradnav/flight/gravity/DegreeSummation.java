package dev.gradnav.flight.gravity;

/**
 * The kernel's inner loop, which sums over degree. Orders never mix and every implementation does the same operations
 * in the same order, so the sums are the same to the bit at any vector width.
 */
interface DegreeSummation {
    /** The number of orders in a block. */
    int lanes();

    /**
     * Sums one block of a {@link HarmonicTable}.
     *
     * @param ratioSine (R/r) sin(latitude)
     * @param ratioSquared (R/r)²
     */
    void sum(double[] block, int firstOrder, double ratioSine, double ratioSquared, OrderSums sums);

    /** Makes only the sums that the acceleration needs. */
    void sumFirstOrder(double[] block, int firstOrder, double ratioSine, double ratioSquared, OrderSums sums);

    /**
     * The transpose of summing. To each term of {@code sums}, which is laid out like the block, it adds the Legendre
     * function times its order's element of {@code re} for C, and of {@code im} for S.
     */
    void spread(
            double[] block,
            int firstOrder,
            double ratioSine,
            double ratioSquared,
            double[] re,
            double[] im,
            double[] sums);

    /** Makes the partial sums of a {@link PowerSeries}. Order m meets the power at index {@code from} + m. */
    void sumPowers(OrderSums.Pair terms, double[] factors, int from, PowerSeries series);

    /** The vector path if the JVM was started with its module, or else the scalar one. */
    static DegreeSummation fastest() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new ScalarDegreeSummation();
        }
        try {
            return Class.forName(DegreeSummation.class.getPackageName() + ".VectorDegreeSummation")
                    .asSubclass(DegreeSummation.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the vector kernel is missing from this build", e);
        }
    }
}
