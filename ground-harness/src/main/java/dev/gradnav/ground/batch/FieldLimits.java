package dev.gradnav.ground.batch;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityModel;

/**
 * How wrong a gravity model can be at an orbit's height. The worst one is taken to have no more than its long waves
 * right, and to miss all that Kaula's rule gives for the rest. Any larger misfit has another cause.
 *
 * @param gradientE the RMS of the vertical gradient that it misses
 * @param accelerationMS2 the RMS of the vertical attraction that it misses
 * @param correlationS how long an error lasts. From a height, the field is smooth over about that distance
 */
record FieldLimits(double gradientE, double accelerationMS2, double correlationS) {
    /** Tracking of satellites alone gives a field to about this degree. */
    private static final int KNOWN_DEGREE = 20;

    private static final double LEAST_CORRELATION_S = 20;

    /** The coefficients of degree n are about {@code kaula} over n². */
    static FieldLimits of(GravityModel model, double kaula, double radiusM) {
        double ratio = Math.min(1, model.radiusM() / radiusM);
        double gradient = 0;
        double acceleration = 0;
        for (int n = Math.max(2, Math.min(KNOWN_DEGREE, model.degree()) + 1); n <= GravityModel.MAX_DEGREE; n++) {
            double variance = (2 * n + 1) * Math.pow(kaula / (n * n) * (n + 1) * Math.pow(ratio, n), 2);
            acceleration += variance;
            gradient += variance * (n + 2) * (n + 2);
        }
        double attractionMS2 = model.gm() / (radiusM * radiusM);
        return new FieldLimits(
                Math.sqrt(gradient) * attractionMS2 / radiusM / FieldPoint.EOTVOS,
                Math.sqrt(acceleration) * attractionMS2,
                Math.max(LEAST_CORRELATION_S, (radiusM - model.radiusM()) / Math.sqrt(model.gm() / radiusM)));
    }
}
