package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.model.BurnPlan;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.RadiationPressure;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.Vehicle;

/** All the forces beside the field: the {@link SmallForces}, the pressure of sunlight and the announced thrust. */
final class VehicleForces implements Perturbation {

    /** The area that faces the Sun changes with the attitude and the season. */
    static final Parameter RADIATION_PARAMETER = Parameter.gaussMarkov(0.4, 30 * 86400);

    final SmallForces small;
    final BurnPlan plan = new BurnPlan();
    final BurnStates burn;

    private final Estimate estimate;
    private final OnboardClock clock;
    private final Vehicle vehicle;
    private final RadiationPressure sunlight;
    private final int radiationState;
    private final Vector3 part = new Vector3();

    VehicleForces(Upload upload, Estimate estimate, OnboardClock clock) {
        this.estimate = estimate;
        this.clock = clock;
        vehicle = upload.vehicle();
        small = new SmallForces(upload.surroundings(), estimate.layout, estimate.parameters);
        burn = new BurnStates(estimate);
        sunlight = new RadiationPressure(
                upload.surroundings().sun(), upload.gravity().radiusM(), vehicle.radiationM2Kg());
        radiationState = estimate.layout.has(StateList.RADIATION) ? estimate.layout.first(StateList.RADIATION) : 0;
    }

    @Override
    public Vector3 acceleration(OrbitState middle, Vector3 out) {
        small.acceleration(middle, out);
        if (feelsSunlight()) {
            out.addScaled(radiationCoefficient(), sunlightAt(middle));
        }
        Burn firing = plan.at(middle.timeS());
        if (firing != null) {
            out.addScaled(1 / firing.durationS(), middle.toInertial(burn.deltaV(firing, part)));
        }
        return out;
    }

    @Override
    public double smoothUntilS(double fromS, double toS) {
        return plan.nextEdgeS(fromS, toS);
    }

    @Override
    public double timeScale() {
        return 1 - clock.rate();
    }

    /** The same forces, in a time that runs as the clock reads. */
    Perturbation onPerfectClock() {
        return new Perturbation() {
            @Override
            public Vector3 acceleration(OrbitState middle, Vector3 out) {
                return VehicleForces.this.acceleration(middle, out);
            }

            @Override
            public double smoothUntilS(double fromS, double toS) {
                return plan.nextEdgeS(fromS, toS);
            }
        };
    }

    boolean feelsSunlight() {
        return vehicle.radiationM2Kg() > 0;
    }

    /** The state of the radiation coefficient, or zero if that is not estimated. */
    int radiationState() {
        return radiationState;
    }

    double radiationCoefficient() {
        return vehicle.radiationCoefficient() + estimate.parameters[radiationState];
    }

    /** The acceleration for a coefficient of 1, until the next call. */
    Vector3 sunlightAt(OrbitState state) {
        return sunlight.acceleration(state, part);
    }
}
