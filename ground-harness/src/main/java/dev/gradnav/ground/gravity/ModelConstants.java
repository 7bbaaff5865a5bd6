package dev.gradnav.ground.gravity;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.environment.Body;
import java.util.Arrays;
import java.util.Optional;

/** The GM, in m³/s², and the reference radius to which a model's coefficients belong. */
public record ModelConstants(double gm, double radiusM) {
    private static final double GRAVITATIONAL_CONSTANT = 6.674e-11;

    // Far beyond any real body, but within the factor of 1e9 that one constant in km would bring.
    private static final double LEAST_DENSITY_KG_M3 = 0.1;
    private static final double GREATEST_DENSITY_KG_M3 = 1e11;

    /** The body that has these constants, if GradNav knows it. */
    Optional<Body> body() {
        if (!arePossible()) {
            return Optional.empty();
        }
        GravityModel pointMass = new GravityModel(gm, radiusM, 0, (n, m) -> 1, (n, m) -> 0);
        return Arrays.stream(Body.values()).filter(body -> body.owns(pointMass)).findAny();
    }

    /** Whether any body could have them. It could not if they are in different units, or in each other's place. */
    boolean arePossible() {
        double density = gm / GRAVITATIONAL_CONSTANT / (4 * Math.PI / 3 * Math.pow(radiusM, 3));
        return gm > 0
                && Double.isFinite(gm * radiusM)
                && density > LEAST_DENSITY_KG_M3
                && density < GREATEST_DENSITY_KG_M3;
    }

    /** In SI units, if these numbers are in km³/s² and km. */
    ModelConstants fromKilometres() {
        return new ModelConstants(gm * 1e9, radiusM * 1e3);
    }

    ModelConstants swapped() {
        return new ModelConstants(radiusM, gm);
    }

    @Override
    public String toString() {
        return "GM " + Decimals.exact(gm) + " and radius " + Decimals.exact(radiusM);
    }
}
