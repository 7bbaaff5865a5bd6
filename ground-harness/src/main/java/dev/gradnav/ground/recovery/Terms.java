package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.gravity.PotentialPartials;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * Lays a field's coefficients of degree 2 and up out as one vector: by order, then C before S, then by degree.
 *
 * @param like has the GM, the radius and the degree, and the central term alone
 */
record Terms(GravityModel like) {
    static final int LOWEST = 2;

    /** A function of a degree and an order, for C or for S. */
    interface Value {
        double at(int n, int m, boolean sine);
    }

    static Terms of(GravityModel constants, int degree) {
        return new Terms(
                new GravityModel(constants.gm(), constants.radiusM(), degree, (n, m) -> n == 0 ? 1 : 0, (n, m) -> 0));
    }

    int degree() {
        return like.degree();
    }

    int size() {
        return first(degree() + 1, false);
    }

    static int lowestDegree(int m) {
        return Math.max(LOWEST, m);
    }

    /** The number of degrees that an order has. */
    int length(int m) {
        return degree() + 1 - lowestDegree(m);
    }

    /** Where an order's C or S begin. Order zero has no S. */
    int first(int m, boolean sine) {
        int lower = m == 0 ? 0 : m == 1 ? length(0) : 3 * length(0) + (m - 2) * (2 * degree() + 1 - m);
        return lower + (sine ? length(m) : 0);
    }

    RealVector vector(Value value) {
        double[] vector = new double[size()];
        for (int m = 0; m <= degree(); m++) {
            for (int n = lowestDegree(m); n <= degree(); n++) {
                vector[first(m, false) + n - lowestDegree(m)] = value.at(n, m, false);
                if (m > 0) {
                    vector[first(m, true) + n - lowestDegree(m)] = value.at(n, m, true);
                }
            }
        }
        return new ArrayRealVector(vector, false);
    }

    RealVector vector(GravityModel model) {
        return vector((n, m, sine) -> sine ? model.s(n, m) : model.c(n, m));
    }

    RealVector vector(PotentialPartials partials) {
        return vector((n, m, sine) -> sine ? partials.bySine(n, m) : partials.byCosine(n, m));
    }

    /** The field of these coefficients, with a central term of one or zero. */
    GravityModel model(RealVector vector, double central) {
        return new GravityModel(
                like.gm(),
                like.radiusM(),
                degree(),
                (n, m) -> n == 0 ? central : n < LOWEST ? 0 : vector.getEntry(first(m, false) + n - lowestDegree(m)),
                (n, m) -> n < LOWEST || m == 0 ? 0 : vector.getEntry(first(m, true) + n - lowestDegree(m)));
    }

    /** For each degree from zero, the RMS over the sphere of the geoid height that its coefficients give, in metres. */
    double[] amplitudesM(RealVector vector) {
        GravityModel model = model(vector, 0);
        return IntStream.rangeClosed(0, degree())
                .mapToDouble(n -> like.radiusM()
                        * Math.sqrt(IntStream.rangeClosed(0, n)
                                .mapToDouble(m -> model.c(n, m) * model.c(n, m) + model.s(n, m) * model.s(n, m))
                                .sum()))
                .toArray();
    }
}
