package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.math.LeastSquares;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.upload.Upload;

/** Finds the orbit through two positions that are less than a quarter of a revolution apart. */
final class Shooting {
    private static final int ITERATIONS = 4;

    /** The field above this degree changes the velocity far less than a fix's error does. */
    private static final int DEGREE = 8;

    private final OrbitPropagator propagator;
    private final OrbitState flown = new OrbitState();
    private final TransitionMatrix transition = new TransitionMatrix();
    private final LeastSquares aim = new LeastSquares(3);
    private final double[] step = new double[3];
    private final Vector3 change = new Vector3();

    Shooting(Upload upload) {
        propagator = new OrbitPropagator(
                new RotatingField(
                        upload.gravity()
                                .truncatedTo(Math.min(DEGREE, upload.gravity().degree())),
                        upload.rotation()),
                Perturbation.NONE);
    }

    /** Gives a state the velocity that takes it to another's position at that one's time, earlier or later. */
    void aim(OrbitState state, OrbitState target) {
        state.velocity()
                .set(target.position())
                .addScaled(-1, state.position())
                .scale(1 / (target.timeS() - state.timeS()));
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            propagator.propagate(flown.set(state), target.timeS(), transition.setIdentity());
            aim.clear();
            for (int axis = 0; axis < 3; axis++) {
                aim.by(0, transition.get(axis, 3))
                        .by(1, transition.get(axis, 4))
                        .by(2, transition.get(axis, 5));
                aim.add(target.position().get(axis) - flown.position().get(axis), 1);
            }
            aim.solve(step);
            state.velocity().addScaled(1, change.set(step[0], step[1], step[2]));
        }
    }
}
