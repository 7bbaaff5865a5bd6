package dev.gradnav.flight.gravity;

import java.util.Arrays;
import java.util.List;

/**
 * The third derivatives of the potential, which say how the gradient tensor changes with position.
 *
 * <p>The derivative of a harmonic series along an axis is another such series, one degree higher (Cunningham, "On the
 * computation of the spherical harmonic terms needed during the numerical integration of the orbital motion of an
 * artificial satellite"). So the kernel itself gives the tensor's derivatives along x and y, and Laplace's equation the
 * one that is left. Like a kernel, this holds scratch space and allocates nothing.
 */
public final class ThirdDerivatives {
    private final GravityKernel[] kernels = new GravityKernel[2];
    private final FieldPoint[] slopes = {new FieldPoint(), new FieldPoint()};

    ThirdDerivatives(List<GravityModel> slopeModels) {
        Arrays.setAll(kernels, axis -> GravityKernel.of(slopeModels.get(axis)));
    }

    /** A potential's derivatives along x and y, as series of their own. */
    static List<GravityModel> slopesOf(GravityModel model) {
        GravityModel within = model.truncatedTo(Math.min(model.degree(), GravityModel.MAX_DEGREE - 1));
        return List.of(
                derivative(
                        within,
                        (n, m) -> raised(within::c, n, m, -1) + lowered(within::c, n, m),
                        (n, m) -> m == 0 ? 0 : raised(sine(within), n, m, -1) + lowered(sine(within), n, m)),
                derivative(
                        within,
                        (n, m) -> raised(sine(within), n, m, 1) + lowered(sine(within), n, m),
                        (n, m) -> m == 0 ? 0 : raised(within::c, n, m, -1) - lowered(within::c, n, m)));
    }

    /** Evaluates at a body-fixed position in metres. */
    public void evaluate(double x, double y, double z) {
        kernels[0].evaluate(x, y, z, slopes[0]);
        kernels[1].evaluate(x, y, z, slopes[1]);
    }

    /** The derivative along three body-fixed axes, in any order, in m⁻¹ s⁻². */
    public double get(int i, int j, int k) {
        if (k < 2) {
            return slopes[k].tensor(i, j);
        }
        if (i < 2 || j < 2) {
            return slopes[Math.min(i, j)].tensor(Math.max(i, j), 2);
        }
        return -slopes[0].tensor(0, 2) - slopes[1].tensor(1, 2);
    }

    private static GravityModel derivative(
            GravityModel model, GravityModel.Coefficients c, GravityModel.Coefficients s) {
        return new GravityModel(model.gm() / model.radiusM(), model.radiusM(), model.degree() + 1, c, s);
    }

    private static GravityModel.Coefficients sine(GravityModel model) {
        return (n, m) -> m == 0 ? 0 : model.s(n, m);
    }

    /** What the term of degree n - 1 and order m - 1 gives to the derivative's term n, m. */
    private static double raised(GravityModel.Coefficients from, int n, int m, double sign) {
        return m == 0
                ? 0
                : sign
                        * from.at(n - 1, m - 1)
                        * Math.sqrt((2.0 * n - 1) / (2 * n + 1) * (n + m - 1) * (n + m) / (m == 1 ? 2 : 4));
    }

    /** What the term of degree n - 1 and order m + 1 gives to it. */
    private static double lowered(GravityModel.Coefficients from, int n, int m) {
        return m + 1 > n - 1
                ? 0
                : from.at(n - 1, m + 1)
                        * Math.sqrt((2.0 * n - 1) / (2 * n + 1) * (n - m - 1) * (n - m) / (m == 0 ? 2 : 4));
    }
}
