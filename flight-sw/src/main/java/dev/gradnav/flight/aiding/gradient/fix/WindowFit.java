package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.math.LeastSquares;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Calibrates a nine-component gradiometer over a window of epochs that one orbit ties together. The orbit's rate then
 * gives its radius, which parts that from the scales. Each window is solved alone, when it is full.
 */
final class WindowFit {
    private static final int MAX_READINGS = 256;
    private static final int MAX_ITERATIONS = 12;
    private static final int ORBIT = 6;
    private static final double SETTLED_SIGMAS = 0.01;
    private static final double FITTING_PER_ROW = 2;

    /** The first orbit is drawn through two fixes this far apart, at the radius of a circle with their rate. */
    private static final double ARC_RAD = 0.4;

    private final double windowS;
    private final double gm;
    private final Reading[] readings;
    private final OrbitState first = new OrbitState();
    private final OrbitState second = new OrbitState();
    private int count;

    private final GradientModel model;
    private final OrbitPropagator propagator;
    private final Shooting shooting;
    private final Calibration trial;
    private final LeastSquares problem = new LeastSquares(ORBIT + Calibration.SIZE);
    private final double[] step = new double[ORBIT + Calibration.SIZE];
    private final double[] byOrbit = new double[ORBIT];
    private final OrbitState state = new OrbitState();
    private final TransitionMatrix transition = new TransitionMatrix();
    private final Vector3 change = new Vector3();

    WindowFit(Upload upload, RotatingField field, Shooting shooting) {
        this.shooting = shooting;
        windowS = upload.fix().windowS();
        gm = upload.gravity().gm();
        readings = Stream.generate(Reading::new)
                .limit(windowS > 0 ? MAX_READINGS : 0)
                .toArray(Reading[]::new);
        model = new GradientModel(field, true);
        propagator = new OrbitPropagator(
                upload.dynamicsField(), upload.surroundings().pull());
        trial = new Calibration(upload.fix().armM(), 1);
    }

    /** Takes a reading and a position of the right direction, and says whether the window is now full. */
    boolean add(Reading reading, Vector3 rough) {
        if (count > 0 && reading.timeS - readings[count - 1].timeS > windowS / 2) {
            count = 0;
        }
        if (count == 0 || reading.timeS - readings[count - 1].timeS >= windowS / (MAX_READINGS - 2)) {
            OrbitState end = count == 0 ? first : second;
            if (count < 2 || arcRad() < ARC_RAD) {
                end.setTime(reading.timeS);
                end.position().set(rough).normalize();
            }
            readings[count++].set(reading);
        }
        return readings[count - 1].timeS - readings[0].timeS >= windowS;
    }

    /** Solves the window and empties it. Only if that succeeds is {@code result} replaced. */
    boolean solve(Calibration start, Calibration result) {
        double rateRadS = arcRad() / (second.timeS() - first.timeS());
        first.position().scale(Math.cbrt(gm / (rateRadS * rateRadS)));
        second.position().scale(first.position().norm());
        shooting.aim(first, second);
        trial.set(start);
        boolean settled = false;
        for (int iteration = 0; iteration < MAX_ITERATIONS && !settled; iteration++) {
            linearise();
            problem.solve(step);
            first.position().addScaled(1, change.set(step[0], step[1], step[2]));
            first.velocity().addScaled(1, change.set(step[3], step[4], step[5]));
            trial.move(step, ORBIT);
            settled = true;
            for (int k = 0; k < step.length; k++) {
                settled &= step[k] * step[k] < SETTLED_SIGMAS * SETTLED_SIGMAS * problem.covariance(k, k);
            }
        }
        boolean fits = settled && problem.sumOfSquares() < FITTING_PER_ROW * Reading.COMPONENTS * count;
        if (fits) {
            trial.takeSigmas(problem, ORBIT);
            result.set(trial);
        }
        count = 0;
        return fits;
    }

    int savedBytesMax() {
        return readings.length * Reading.SAVED_BYTES;
    }

    void transfer(StateImage image) {
        first.transfer(image);
        second.transfer(image);
        count = image.integer(count);
        for (int i = 0; i < count; i++) {
            readings[i].transfer(image);
        }
    }

    private void linearise() {
        problem.clear();
        state.set(first);
        transition.setIdentity();
        for (int i = 0; i < count; i++) {
            Reading reading = readings[i];
            propagator.propagate(state, reading.timeS, transition);
            model.evaluate(reading.timeS, state.position(), reading.attitude);
            for (int k = 0; k < Reading.COMPONENTS; k++) {
                Arrays.fill(byOrbit, 0);
                transition.addMapped(1, trial.byPosition(k / 3, k % 3, model), byOrbit);
                for (int element = 0; element < ORBIT; element++) {
                    problem.by(element, byOrbit[element]);
                }
                problem.add(
                        trial.residualE(reading.valuesE[k], k / 3, k % 3, model, problem, ORBIT), reading.sigmasE[k]);
            }
        }
    }

    private double arcRad() {
        return Math.acos(Math.min(1, first.position().dot(second.position())));
    }
}
