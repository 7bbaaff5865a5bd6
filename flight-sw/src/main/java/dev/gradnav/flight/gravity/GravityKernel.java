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
        table = new HarmonicTable(model, summation.lanes());
        sums = new OrderSums(table.blocks.length * table.lanes + 2);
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
        double r = Math.sqrt(x * x + y * y + z * z);
        direction[0] = x / r;
        direction[1] = y / r;
        direction[2] = z / r;
        double ratio = model.radiusM() / r;
        for (int block = 0; block < table.blocks.length; block++) {
            summation.sum(table.blocks[block], block * table.lanes, ratio * direction[2], ratio * ratio, sums);
        }
        sumOverOrder(ratio);
        applyChainRule(r, out);
    }

    /** Sums over powers of (R/r) w. Power m meets order m + k wherever k derivatives were taken. */
    private void sumOverOrder(double ratio) {
        double stepRe = ratio * direction[0];
        double stepIm = ratio * direction[1];
        double re = 1;
        double im = 0;
        double f = 0, fs = 0, ft = 0, fu = 0;
        double g = 0, gs = 0, gt = 0, gu = 0;
        double fss = 0, fst = 0, fsu = 0, ftu = 0, fuu = 0;
        for (int m = 0; m <= model.degree(); m++) {
            double next = m + 1.0;
            double afterNext = m + 2.0;
            double term = sums.c[m] * re + sums.s[m] * im;
            f += term;
            g += next * term + (sums.cByRow[m] * re + sums.sByRow[m] * im);
            double alongS = sums.c[m + 1] * re + sums.s[m + 1] * im;
            double alongT = sums.s[m + 1] * re - sums.c[m + 1] * im;
            double alongU = sums.c1[m + 1] * re + sums.s1[m + 1] * im;
            fs += next * alongS;
            ft += next * alongT;
            fu += alongU;
            gs += next * (afterNext * alongS + (sums.cByRow[m + 1] * re + sums.sByRow[m + 1] * im));
            gt += next * (afterNext * alongT + (sums.sByRow[m + 1] * re - sums.cByRow[m + 1] * im));
            gu += afterNext * alongU + (sums.c1ByRow[m + 1] * re + sums.s1ByRow[m + 1] * im);
            fss += next * afterNext * (sums.c[m + 2] * re + sums.s[m + 2] * im);
            fst += next * afterNext * (sums.s[m + 2] * re - sums.c[m + 2] * im);
            fsu += next * (sums.c1[m + 2] * re + sums.s1[m + 2] * im);
            ftu += next * (sums.s1[m + 2] * re - sums.c1[m + 2] * im);
            fuu += sums.c2[m + 2] * re + sums.s2[m + 2] * im;
            double nextRe = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = nextRe;
        }
        value = f;
        radialValue = g;
        set(slope, ratio, fs, ft, fu);
        set(radialSlope, ratio, gs, gt, gu);
        set(curvature[0], ratio * ratio, fss, fst, fsu);
        set(curvature[1], ratio * ratio, fst, -fss, ftu);
        set(curvature[2], ratio * ratio, fsu, ftu, fuu);
    }

    /**
     * Turns derivatives in (r, e) into Cartesian ones. The tensor has the form curvature + lambda I + mixed e' + e
     * mixed' + kappa e e', and Laplace's equation gives kappa, which saves summing the second radial derivative.
     */
    private void applyChainRule(double r, FieldPoint out) {
        double potentialScale = model.gm() / r;
        double accelerationScale = potentialScale / r;
        double tensorScale = accelerationScale / r;
        double lambda = -radialValue - dot(direction, slope);
        out.potential = potentialScale * value;
        for (int i = 0; i < 3; i++) {
            out.acceleration[i] = accelerationScale * (slope[i] + lambda * direction[i]);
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
