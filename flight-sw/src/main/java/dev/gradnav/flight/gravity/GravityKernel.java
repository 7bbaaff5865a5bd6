package dev.gradnav.flight.gravity;

/**
 * Evaluates potential, acceleration and the full gradient tensor in one pass, allocating nothing once compiled.
 *
 * <p>With e = (s, t, u) = position / r and w = s + it,
 *
 * <pre>U = (GM/r) F,   F = sum_m sum_n (R/r)^n A_nm(u) Re[(C_nm - i S_nm) w^m]</pre>
 *
 * F is a polynomial in s, t and u, so the poles are ordinary points (Pines, "Uniform representation of the
 * gravitational potential and its derivatives"). A kernel holds scratch space: give each thread its own.
 */
public final class GravityKernel {
    private final GravityModel model;
    private final DegreeSummation summation;
    private final HarmonicTable table;
    private final OrderSums sums;
    private final PowerSeries powers;

    // F and its derivatives with respect to e. "Radial" sums weight each term by its degree plus one.
    private final double[] direction = new double[3];
    private final double[] slope = new double[3];
    private final double[] radialSlope = new double[3];
    private final double[][] curvature = new double[3][3];
    private final double[] mixed = new double[3];
    private double value;
    private double radialValue;

    private GravityKernel(GravityModel model, DegreeSummation summation) {
        this.model = model;
        this.summation = summation;
        table = model.table(summation.lanes());
        sums = new OrderSums(model.degree());
        powers = new PowerSeries(model.degree(), summation);
    }

    /** A kernel on the Vector API if the JVM has {@code --add-modules jdk.incubator.vector}, or else a scalar one. */
    public static GravityKernel of(GravityModel model) {
        return new GravityKernel(model, DegreeSummation.fastest());
    }

    /** A kernel that never uses the Vector API. Its results are the same to the bit. */
    public static GravityKernel scalar(GravityModel model) {
        return new GravityKernel(model, new ScalarDegreeSummation());
    }

    /** Names the path that {@link #of} takes in this JVM, such as {@code vector-512}. */
    public static String path() {
        int lanes = DegreeSummation.fastest().lanes();
        return lanes == 1 ? "scalar" : "vector-" + lanes * Double.SIZE;
    }

    public GravityModel model() {
        return model;
    }

    /** Evaluates the field at a body-fixed position in metres. */
    public void evaluate(double x, double y, double z, FieldPoint out) {
        double r = locate(x, y, z);
        double ratio = model.radiusM() / r;
        for (int block = 0; block < table.blocks.length; block++) {
            summation.sum(table.blocks[block], block * table.lanes, ratio * direction[2], ratio * ratio, sums);
        }
        sumValues();
        sumSlope(slope, ratio, sums.value, powers.sum(sums.first, 1, 0));
        sumSlope(radialSlope, ratio, sums.radial, powers.sum(sums.firstRadial, 1, 0));
        sumCurvature(ratio * ratio);
        chainToTensor(r, chainToAcceleration(r, out), out);
    }

    /** Evaluates only the potential and the acceleration, which is faster. The tensor is left as it was. */
    public void accelerate(double x, double y, double z, FieldPoint out) {
        double r = locate(x, y, z);
        double ratio = model.radiusM() / r;
        for (int block = 0; block < table.blocks.length; block++) {
            summation.sumFirstOrder(
                    table.blocks[block], block * table.lanes, ratio * direction[2], ratio * ratio, sums);
        }
        sumValues();
        sumSlope(slope, ratio, sums.value, powers.sum(sums.first, 1, 0));
        chainToAcceleration(r, out);
    }

    /** Sets the direction and the powers of (R/r) w, and returns the radius. */
    private double locate(double x, double y, double z) {
        double r = Math.sqrt(x * x + y * y + z * z);
        direction[0] = x / r;
        direction[1] = y / r;
        direction[2] = z / r;
        powers.setBase(model.radiusM() / r * direction[0], model.radiusM() / r * direction[1]);
        return r;
    }

    private void sumValues() {
        value = powers.sum(sums.value, 0, 0) + model.c(0, 0);
        radialValue = powers.sum(sums.radial, 0, 0) + model.c(0, 0);
    }

    private void sumSlope(double[] out, double scale, OrderSums.Pair terms, double byU) {
        double byS = powers.sum(terms, 0, 1);
        set(out, scale, byS, powers.turned(), byU);
    }

    private void sumCurvature(double scale) {
        double fss = powers.sum(sums.value, 0, 2);
        double fst = powers.turned();
        double fsu = powers.sum(sums.first, 1, 1);
        double ftu = powers.turned();
        set(curvature[0], scale, fss, fst, fsu);
        set(curvature[1], scale, fst, -fss, ftu);
        set(curvature[2], scale, fsu, ftu, powers.sum(sums.second, 2, 0));
    }

    /**
     * Turns derivatives in (r, e) into Cartesian ones. The acceleration has the form slope + lambda e; this returns
     * lambda.
     */
    private double chainToAcceleration(double r, FieldPoint out) {
        double lambda = -radialValue - dot(direction, slope);
        out.potential = model.gm() / r * value;
        for (int i = 0; i < 3; i++) {
            out.acceleration[i] = model.gm() / (r * r) * (slope[i] + lambda * direction[i]);
        }
        return lambda;
    }

    /**
     * The tensor has the form curvature + lambda I + mixed e' + e mixed' + kappa e e', and Laplace's equation gives
     * kappa, which saves summing the second radial derivative.
     */
    private void chainToTensor(double r, double lambda, FieldPoint out) {
        double tensorScale = model.gm() / (r * r * r);
        for (int i = 0; i < 3; i++) {
            mixed[i] = -radialSlope[i] - slope[i] - dot(curvature[i], direction);
        }
        double kappa = -(curvature[2][2] + 3 * lambda + 2 * dot(mixed, direction));
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                double sum = curvature[i][j]
                        + (i == j ? lambda : 0)
                        + mixed[i] * direction[j]
                        + direction[i] * mixed[j]
                        + kappa * direction[i] * direction[j];
                out.tensor[i][j] = tensorScale * sum;
                out.tensor[j][i] = tensorScale * sum;
            }
        }
    }

    private static void set(double[] vector, double scale, double x, double y, double z) {
        vector[0] = scale * x;
        vector[1] = scale * y;
        vector[2] = scale * z;
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
