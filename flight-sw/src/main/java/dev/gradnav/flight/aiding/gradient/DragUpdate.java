package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.filter.SmallForces;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;

/**
 * Offers the accelerometers' common mode, along the drag's direction, as a measurement of the drag plus a bias and any
 * thrust.
 */
final class DragUpdate {
    /**
     * The accelerometers' calibration, the wind and the drag's change within a step each spoil about this share of it.
     */
    private static final double MODEL_ERROR = 0.01;

    /** A thrust is misread alike in every sample, which white noise stands for only if it is this much larger. */
    private static final double THRUST_MARGIN = 10;

    private static final double LARGEST_SURGE = 1e4;

    private final Estimate estimate;
    private final SmallForces forces;
    private final ThrustUpdate thrust;
    private final double noiseVariance;
    private final double longestAgeS;
    private final double[] jacobian;
    private final Vector3 measured = new Vector3();
    private final Vector3 direction = new Vector3();

    DragUpdate(Upload upload, OrbitFilter filter, ThrustUpdate thrust) {
        estimate = filter.estimate();
        forces = filter.forces();
        this.thrust = thrust;
        noiseVariance = Math.pow(upload.errors().commonModeNoise(), 2);
        longestAgeS = Math.min(
                upload.sensors().gradiometerPeriodS(), upload.schedule().periodS());
        jacobian = new double[estimate.layout().size()];
    }

    /** The parameters are those of the present, so a late sample is of no use. */
    void use(GradientSample sample, Control control, Correction correction) {
        if (!thrust.knowsThrust(sample.timeS())) {
            return;
        }

        StateLayout layout = estimate.layout();
        if (!layout.has(Nuisance.COMMON_MODE_BIAS) || estimate.state().timeS() - sample.timeS() >= longestAgeS) {
            return;
        }
        Vector3 drag = forces.standardDragAt(estimate.state());
        double standard = drag.norm();
        for (int part = 0; part < SmallForces.DRAG_STATES; part++) {
            layout.put(jacobian, Nuisance.DRAG, part, forces.share(part) * standard);
        }
        layout.put(jacobian, Nuisance.COMMON_MODE_BIAS, 0, 1);
        double along = sample.attitude()
                        .apply(sample.accelerations().commonMode(), measured)
                        .dot(drag)
                / standard;
        double planned = thrust.planned(sample.timeS(), direction.set(drag).normalize(), jacobian);
        Residual residual = correction.offer(
                InnovationPacket.DRAG_CHANNEL,
                along - standard - planned,
                jacobian,
                noiseVariance + Math.pow(MODEL_ERROR * standard + THRUST_MARGIN * thrust.misread(planned), 2),
                control);
        double surge = Math.abs(residual.innovation()) / standard;
        if (!residual.passed() && surge < LARGEST_SURGE && planned == 0) {
            // If the drag has really jumped the next sample now follows it, and if this was a spike that puts it right.
            estimate.addVariance(layout.state(Nuisance.DRAG, 0), surge * surge);
        }
    }
}
