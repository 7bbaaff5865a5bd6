package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.math.LeastSquares;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.RotatingField;
import java.util.List;

/**
 * The position, three scales and three biases from nine components at one epoch. The calibration is linear, and is
 * solved anew at each trial position. Only the field's anomalies tell the radius from a common scale, so with noise
 * this needs what a {@link WindowFit} has learned.
 */
final class CalibratingFix extends Descent {
    final Calibration found;

    private final GradientModel model;
    private final Calibration known;
    private final LeastSquares linear = new LeastSquares(Calibration.SIZE);
    private final double[] step = new double[Calibration.SIZE];
    private final Fix fix = new Fix();
    private final Reading reading = new Reading();

    CalibratingFix(RotatingField field, Calibration known, List<Double> armM) {
        super(3 + Calibration.SIZE, field.model().radiusM());
        model = new GradientModel(field, true);
        this.known = known;
        found = new Calibration(armM, 1);
    }

    /** The result is overwritten by the next call. */
    Fix solve(Reading given, Vector3 start) {
        reading.set(given);
        found.set(known);
        fix.position.set(start);
        // The biases are millions of times the gradient. A first pass takes them out, to keep the next one's digits.
        misfit(start);
        descend(fix);
        found.takeSigmas(problem, 3);
        return fix;
    }

    @Override
    double misfit(Vector3 position) {
        model.evaluate(reading.timeS, position, reading.attitude);
        linear.clear();
        for (int k = 0; k < Reading.COMPONENTS; k++) {
            linear.add(found.residualE(reading.valuesE[k], k / 3, k % 3, model, linear, 0), reading.sigmasE[k]);
        }
        found.addPrior(known, linear, 0);
        linear.solve(step);
        found.move(step, 0);
        return linear.sumOfSquares();
    }

    @Override
    void linearise() {
        for (int k = 0; k < Reading.COMPONENTS; k++) {
            Vector3 slope = found.byPosition(k / 3, k % 3, model);
            problem.by(0, slope.x()).by(1, slope.y()).by(2, slope.z());
            problem.add(found.residualE(reading.valuesE[k], k / 3, k % 3, model, problem, 3), reading.sigmasE[k]);
        }
        found.addPrior(known, problem, 3);
    }
}
