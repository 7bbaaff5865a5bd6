package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;

/**
 * What one Nyström step misses of a two-body orbit, from two half steps by Richardson's rule. That is nearly all that
 * it misses of the real orbit, so adding it back buys the accuracy of half the step with no evaluation of the field.
 */
final class TwoBodyDefect {
    private static final double RICHARDSON = 16.0 / 15;

    private final double gm;
    private final OrbitState whole = new OrbitState();
    private final OrbitState halves = new OrbitState();
    private final Vector3 first = new Vector3();
    private final Vector3 middle = new Vector3();
    private final Vector3 last = new Vector3();

    TwoBodyDefect(double gm) {
        this.gm = gm;
    }

    /** Finds the defect of a step that is about to be taken. */
    void before(OrbitState state, double h) {
        step(whole.set(state), h);
        step(halves.set(state), h / 2);
        step(halves, h / 2);
    }

    void addTo(OrbitState state) {
        state.position().addScaled(RICHARDSON, halves.position().addScaled(-1, whole.position()));
        state.velocity().addScaled(RICHARDSON, halves.velocity().addScaled(-1, whole.velocity()));
    }

    private void step(OrbitState state, double h) {
        Vector3 position = state.position();
        attract(first.set(position));
        attract(middle.set(position).addScaled(h / 2, state.velocity()).addScaled(h * h / 8, first));
        position.addScaled(h, state.velocity());
        attract(last.set(position).addScaled(h * h / 2, middle));
        position.addScaled(h * h / 6, first).addScaled(h * h / 3, middle);
        state.velocity().addScaled(h / 6, first).addScaled(2 * h / 3, middle).addScaled(h / 6, last);
    }

    /** Turns a position into the acceleration there. */
    private void attract(Vector3 position) {
        double squared = position.dot(position);
        position.scale(-gm / (squared * Math.sqrt(squared)));
    }
}
