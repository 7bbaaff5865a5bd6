package dev.gradnav.flight.model;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;

/**
 * The gravity along one short step, from one evaluation at its end. The central term is exact. The rest, the anomaly,
 * is a Taylor series in time, whose slope comes from the tensor and whose curvature is that of J2 alone.
 */
final class NearbyField {
    private static final double SAME_INSTANT_S = 1e-4;

    private final RotatingField field;
    private final double gm;

    /** 3/2 J2 GM R². */
    private final double oblateness;

    private final Vector3 end = new Vector3();
    private final Matrix3 endTensor = new Matrix3();
    private double endS = Double.NaN;

    private final Vector3 anomaly = new Vector3();
    private final Vector3 slope = new Vector3();
    private final Vector3 curvature = new Vector3();
    private final Matrix3 anomalyTensor = new Matrix3();
    private final Vector3 pole = new Vector3();
    private final Vector3 scratch = new Vector3();

    NearbyField(RotatingField field) {
        this.field = field;
        GravityModel model = field.model();
        gm = model.gm();
        oblateness = 1.5 * model.j2() * gm * model.radiusM() * model.radiusM();
    }

    /** Evaluates the field where a step of h seconds from a state will end. */
    void expand(double timeS, double h, Vector3 position, Vector3 velocity) {
        double pull = centralPull(position);
        end.set(position).addScaled(h, velocity).addScaled(h * h / 2 * pull, position);
        endS = timeS + h;
        field.evaluate(endS, end);
        field.acceleration(anomaly).addScaled(-centralPull(end), end);
        field.addCentralTensor(-1, end, anomalyTensor.set(field.tensor(endTensor)));

        // The anomaly turns with the body, and the satellite moves through it.
        field.pole(endS, pole);
        scratch.setCross(end, pole)
                .scale(field.spinRadS())
                .addScaled(1, velocity)
                .addScaled(h * pull, position);
        anomalyTensor.apply(scratch, slope).addScaled(field.spinRadS(), scratch.setCross(pole, anomaly));

        curvature.set(0, 0, 0);
        addOblateness(4 / (h * h), position);
        addOblateness(
                -8 / (h * h), scratch.set(position).addScaled(h / 2, velocity).addScaled(h * h / 8 * pull, position));
        addOblateness(4 / (h * h), end);
    }

    /** Writes the acceleration and the tensor at a position on the step, some seconds from its end. */
    void at(double fromEndS, Vector3 position, Vector3 acceleration, Matrix3 tensor) {
        acceleration
                .set(anomaly)
                .addScaled(fromEndS, slope)
                .addScaled(fromEndS * fromEndS / 2, curvature)
                .addScaled(centralPull(position), position);
        field.addCentralTensor(1, position, tensor.set(anomalyTensor));
    }

    void share(double timeS, KnownTensor known) {
        if (Math.abs(timeS - endS) < SAME_INSTANT_S) {
            known.offer(field.model().degree(), end, endTensor);
        }
    }

    /** Keeps a frame from depending on an earlier one's evaluation, which no checkpoint holds. */
    void forget() {
        endS = Double.NaN;
    }

    /** The central acceleration over the position, -GM / r³. */
    private double centralPull(Vector3 position) {
        double squared = position.dot(position);
        return -gm / (squared * Math.sqrt(squared));
    }

    /** Adds a multiple of J2's acceleration to the curvature. */
    private void addOblateness(double weight, Vector3 position) {
        double squared = position.dot(position);
        double north = position.dot(pole);
        double scale = weight * oblateness / (squared * squared * Math.sqrt(squared));
        curvature.addScaled(scale * (5 * north * north / squared - 1), position).addScaled(-2 * scale * north, pole);
    }
}
