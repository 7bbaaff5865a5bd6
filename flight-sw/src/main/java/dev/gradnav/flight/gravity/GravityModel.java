package dev.gradnav.flight.gravity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable gravity field: fully normalised spherical-harmonic coefficients, with their GM and radius. */
public final class GravityModel {
    /** The highest degree. Past about 1400 the kernel's Legendre functions overflow a double near the poles. */
    public static final int MAX_DEGREE = 1200;

    /** One of the two coefficient sets. */
    @FunctionalInterface
    public interface Coefficients {
        double at(int degree, int order);
    }

    private final double gm;
    private final double radiusM;
    private final int degree;
    private final double[] cosine;
    private final double[] sine;

    /** Kernels share their model's table, which then fits in the processor's cache once for all. */
    private volatile @Nullable HarmonicTable table;

    private volatile @Nullable List<GravityModel> slopes;

    /** Copies the coefficients up to {@code degree}, asking for them by degree and then by order. GM is in m³/s². */
    public GravityModel(double gm, double radiusM, int degree, Coefficients c, Coefficients s) {
        if (!(gm > 0 && radiusM > 0 && Double.isFinite(gm * radiusM))) {
            throw new IllegalArgumentException("GM and the reference radius must be positive");
        }
        if (degree < 0 || degree > MAX_DEGREE) {
            throw new IllegalArgumentException("degree " + degree + " is outside 0 to " + MAX_DEGREE);
        }
        this.gm = gm;
        this.radiusM = radiusM;
        this.degree = degree;
        cosine = new double[index(degree + 1, 0)];
        sine = new double[cosine.length];
        for (int n = 0; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                cosine[index(n, m)] = c.at(n, m);
                sine[index(n, m)] = s.at(n, m);
                if (!Double.isFinite(c(n, m) + s(n, m))) {
                    throw new IllegalArgumentException("coefficient " + n + ", " + m + " is not a finite number");
                }
            }
        }
    }

    public double gm() {
        return gm;
    }

    public double radiusM() {
        return radiusM;
    }

    public int degree() {
        return degree;
    }

    public double c(int n, int m) {
        return cosine[index(n, m)];
    }

    public double s(int n, int m) {
        return sine[index(n, m)];
    }

    /** The unnormalised oblateness coefficient, or zero for a model below degree 2. */
    public double j2() {
        return degree < 2 ? 0 : -Math.sqrt(5) * c(2, 0);
    }

    public GravityModel truncatedTo(int newDegree) {
        if (newDegree > degree) {
            throw new IllegalArgumentException("degree " + newDegree + " is above the model's " + degree);
        }
        return newDegree == degree ? this : new GravityModel(gm, radiusM, newDegree, this::c, this::s);
    }

    /** A new evaluator of the third derivatives. */
    public ThirdDerivatives thirdDerivatives() {
        List<GravityModel> known = slopes;
        if (known == null) {
            known = ThirdDerivatives.slopesOf(this);
            slopes = known;
        }
        return new ThirdDerivatives(known);
    }

    HarmonicTable table(int lanes) {
        HarmonicTable known = table;
        if (known == null || known.lanes != lanes) {
            known = new HarmonicTable(this, lanes);
            table = known;
        }
        return known;
    }

    private static int index(int n, int m) {
        return n * (n + 1) / 2 + m;
    }
}
