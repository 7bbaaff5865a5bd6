package dev.gradnav.flight.model;

/** Two-body motion on an ellipse, in closed form. */
public final class KeplerOrbit {
    private static final int ITERATIONS = 30;

    private KeplerOrbit() {}

    /** Writes the state at another time, by Lagrange's coefficients. {@code out} must not be {@code from}. */
    public static void propagate(OrbitState from, double gm, double toTimeS, OrbitState out) {
        double radiusM = from.position().norm();
        double axisM = 1 / (2 / radiusM - from.velocity().dot(from.velocity()) / gm);
        double motionRadS = Math.sqrt(gm / (axisM * axisM * axisM));
        double eCos = 1 - radiusM / axisM;
        double eSin = from.position().dot(from.velocity()) / Math.sqrt(gm * axisM);
        double mean = Math.IEEEremainder(motionRadS * (toTimeS - from.timeS()), 2 * Math.PI);
        // Kepler's equation for the change of the eccentric anomaly. Short steps keep Newton's method from straying.
        double angle = mean;
        for (int i = 0; i < ITERATIONS; i++) {
            double excess = angle - eCos * Math.sin(angle) + eSin * (1 - Math.cos(angle)) - mean;
            angle -= Math.max(-0.5, Math.min(0.5, excess / (1 - eCos * Math.cos(angle) + eSin * Math.sin(angle))));
        }
        double versine = 1 - Math.cos(angle);
        out.setTime(toTimeS);
        out.position()
                .set(from.position())
                .scale(1 - axisM / radiusM * versine)
                .addScaled((mean - angle + Math.sin(angle)) / motionRadS, from.velocity());
        double newRadiusM = out.position().norm();
        out.velocity()
                .set(from.position())
                .scale(-Math.sqrt(gm * axisM) * Math.sin(angle) / (radiusM * newRadiusM))
                .addScaled(1 - axisM / newRadiusM * versine, from.velocity());
    }
}
