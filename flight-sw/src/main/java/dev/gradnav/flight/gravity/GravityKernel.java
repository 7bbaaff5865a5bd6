package dev.gradnav.flight.gravity;

import java.util.Arrays;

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
    private final double[] re;
    private final double[] im;

    /** By order, the degree plus one of its last row. */
    private final double[] lastWeights;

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
        re = new double[model.degree() + 2];
        im = new double[re.length];
        sums = new OrderSums(table.blocks.length * table.lanes + 3);
        lastWeights = new double[re.length + 1];
        Arrays.setAll(lastWeights, m -> m + HarmonicTable.rows(model.degree(), m));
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
            summation.sum(
                    table.blocks[block],
                    table.secondBlocks[block],
                    block * table.lanes,
                    ratio * direction[2],
                    ratio * ratio,
                    sums);
        }
        sumFirstDerivatives(ratio);
        sumRadialSlope(ratio);
        sumCurvature(ratio);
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
        sumFirstDerivatives(ratio);
        chainToAcceleration(r, out);
    }

    /** Sets the direction and the powers of (R/r) w, and returns the radius. */
    private double locate(double x, double y, double z) {
        double r = Math.sqrt(x * x + y * y + z * z);
        direction[0] = x / r;
        direction[1] = y / r;
        direction[2] = z / r;
        re[0] = 1;
        re[1] = model.radiusM() / r * direction[0];
        im[1] = model.radiusM() / r * direction[1];
        // Each pass doubles the powers that are known, so that no product waits for the one before.
        for (int known = 1; known < model.degree(); known *= 2) {
            double byRe = re[known];
            double byIm = im[known];
            for (int m = 1, end = Math.min(known, model.degree() - known); m <= end; m++) {
                re[known + m] = re[m] * byRe - im[m] * byIm;
                im[known + m] = re[m] * byIm + im[m] * byRe;
            }
        }
        return r;
    }

    /** Sums over the powers. Power m meets order m + k wherever k derivatives were taken. */
    private void sumFirstDerivatives(double ratio) {
        double f = 0, fs = 0, ft = 0, fu = 0, g = 0;
        double next = 0;
        double c = sums.c[0];
        double s = sums.s[0];
        for (int m = 0; m < re.length; m++) {
            next++;
            double x = re[m];
            double y = im[m];
            double term = Math.fma(c, x, s * y);
            f += term;
            g += Math.fma(lastWeights[m], term, -Math.fma(sums.cRunning[m], x, sums.sRunning[m] * y));
            c = sums.c[m + 1];
            s = sums.s[m + 1];
            fs = Math.fma(next, Math.fma(c, x, s * y), fs);
            ft = Math.fma(next, Math.fma(s, x, -c * y), ft);
            fu += Math.fma(sums.c1[m + 1], x, sums.s1[m + 1] * y);
        }
        value = f + model.c(0, 0);
        radialValue = g + model.c(0, 0);
        set(slope, ratio, fs, ft, fu);
    }

    private void sumRadialSlope(double ratio) {
        double gs = 0, gt = 0, gu = 0;
        double next = 0;
        for (int m = 0; m < re.length; m++) {
            next++;
            double x = re[m];
            double y = im[m];
            double weight = lastWeights[m + 1];
            double c = Math.fma(weight, sums.c[m + 1], -sums.cRunning[m + 1]);
            double s = Math.fma(weight, sums.s[m + 1], -sums.sRunning[m + 1]);
            gs = Math.fma(next, Math.fma(c, x, s * y), gs);
            gt = Math.fma(next, Math.fma(s, x, -c * y), gt);
            c = Math.fma(weight, sums.c1[m + 1], -sums.c1Running[m + 1]);
            s = Math.fma(weight, sums.s1[m + 1], -sums.s1Running[m + 1]);
            gu += Math.fma(c, x, s * y);
        }
        set(radialSlope, ratio, gs, gt, gu);
    }

    private void sumCurvature(double ratio) {
        double fss = 0, fst = 0, fsu = 0, ftu = 0, fuu = 0;
        double next = 0;
        for (int m = 0; m < re.length; m++) {
            next++;
            double x = re[m];
            double y = im[m];
            double both = Math.fma(next, next, next);
            fss = Math.fma(both, Math.fma(sums.c[m + 2], x, sums.s[m + 2] * y), fss);
            fst = Math.fma(both, Math.fma(sums.s[m + 2], x, -sums.c[m + 2] * y), fst);
            fsu = Math.fma(next, Math.fma(sums.c1[m + 2], x, sums.s1[m + 2] * y), fsu);
            ftu = Math.fma(next, Math.fma(sums.s1[m + 2], x, -sums.c1[m + 2] * y), ftu);
            fuu += Math.fma(sums.c2[m + 2], x, sums.s2[m + 2] * y);
        }
        set(curvature[0], ratio * ratio, fss, fst, fsu);
        set(curvature[1], ratio * ratio, fst, -fss, ftu);
        set(curvature[2], ratio * ratio, fsu, ftu, fuu);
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
