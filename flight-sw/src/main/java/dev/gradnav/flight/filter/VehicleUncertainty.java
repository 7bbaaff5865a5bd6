package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;

/** What the vehicle adds to the orbit's uncertainty over one step: its thrust, sunlight, clock and unmodelled drag. */
final class VehicleUncertainty {
    /** A force that is not modelled keeps its sign, so it counts as white noise of its square times this. */
    private static final double LASTING_S = 5000;

    /** A thrust also wavers about its mean, by this share of its stated errors and over this time. */
    private static final double WAVER = 0.05;

    private static final double WAVER_S = 2400;

    /** The air's turning and its winds give the drag a part across the track of about this share. */
    private static final double CROSS_WIND = 0.05;

    private final Estimate estimate;
    private final VehicleForces forces;
    private final OnboardClock clock;
    private final BurnSearch search;
    private final double baseDensity;
    private final boolean coversDrag;
    private final Vector3 part = new Vector3();
    private final double[] kick = new double[Estimate.ORBIT];

    VehicleUncertainty(Upload upload, Estimate estimate, VehicleForces forces, OnboardClock clock, BurnSearch search) {
        this.estimate = estimate;
        this.forces = forces;
        this.clock = clock;
        this.search = search;
        baseDensity = upload.filter().processNoiseM2S3();
        coversDrag = upload.vehicle().noiseFollowsDrag()
                && upload.surroundings().ballisticM2Kg() > 0
                && !estimate.layout.has(Nuisance.DRAG);
    }

    /** Called before a step to a time. A burn that begins with it gets the burn's states. */
    void prepare(double toTimeS) {
        Burn firing = forces.plan.at(estimate.state.timeS());
        if (firing != null && toTimeS > estimate.state.timeS() && firing.number() != forces.burn.number()) {
            forces.burn.begin(firing.number(), 1);
            for (int i = 0; i < BurnStates.COUNT; i++) {
                search.scale(forces.burn.state(i), 0);
            }
        }
    }

    /** Called after a step of h seconds, with the state at its middle. */
    void add(OrbitState middle, double h) {
        Burn firing = forces.plan.at(middle.timeS());
        for (int i = 0; firing != null && firing.number() == forces.burn.number() && i < Burn.ERRORS; i++) {
            middle.toInertial(part.set(firing.error(i))).scale(1 / firing.durationS());
            couple(forces.burn.state(i), part, h);
            addNoise(part, WAVER * WAVER * Math.min(WAVER_S, firing.durationS()), h);
        }
        if (forces.radiationState() > 0) {
            couple(forces.radiationState(), forces.sunlightAt(middle), h);
        } else if (forces.feelsSunlight()) {
            cover(forces.sunlightAt(middle).scale(VehicleForces.RADIATION_PARAMETER.sigma()), h);
        }
        if (coversDrag) {
            Vector3 drag = forces.small.standardDragAt(middle);
            cover(drag, h);
            cover(middle.normal(part).scale(CROSS_WIND * drag.norm()), h);
        }
        if (clock.isEstimated()) {
            double[] motion = clock.motion(estimate.state);
            for (int state = 0; state < Estimate.ORBIT; state++) {
                accumulate(state, -h * motion[state], clock.state() + 1);
            }
        }
    }

    /** Makes the orbit depend on a parameter that multiplies an acceleration. */
    private void couple(int parameter, Vector3 acceleration, double h) {
        for (int axis = 0; axis < 3; axis++) {
            accumulate(axis, acceleration.get(axis) * h * h / 2, parameter);
            accumulate(3 + axis, acceleration.get(axis) * h, parameter);
        }
    }

    private void accumulate(int state, double factor, int later) {
        estimate.covariance.accumulate(state, factor, later);
        search.accumulate(state, factor, later);
    }

    /** Adds whatever the process noise lacks to cover an acceleration that is not modelled. */
    private void cover(Vector3 acceleration, double h) {
        addNoise(acceleration, LASTING_S - baseDensity / acceleration.dot(acceleration), h);
    }

    /** Adds white noise along an acceleration, with a spectral density of its square times a span. */
    private void addNoise(Vector3 acceleration, double spanS, double h) {
        if (spanS > 0) {
            for (int axis = 0; axis < 3; axis++) {
                kick[axis] = acceleration.get(axis) * h / 2;
                kick[3 + axis] = acceleration.get(axis);
            }
            estimate.covariance.addOuter(spanS * Math.abs(h), kick, Estimate.ORBIT - 1);
        }
    }
}
