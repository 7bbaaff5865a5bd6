package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.model.KeplerOrbit;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;

/**
 * Offers the rise of the accelerometers' common mode, since just before an announced burn, as a measurement of its
 * thrust. The biases cancel in that rise. The drag does so only while it has not changed.
 */
final class ThrustUpdate {
    /** The reading from before the burn serves for this long. */
    private static final double FRESH_S = 600;

    /** The accelerometers' scales and axes are right to about this share. */
    private static final double CALIBRATION_ERROR = 1e-3;

    /** And their quadratic terms to this one. */
    private static final double QUADRATIC_ERROR = 0.02;

    /** A sample this near a burn's start or end may lie on either side of it. */
    private static final double EDGE_S = 1;

    private static final double STRONG_M_S2 = 2e-4;

    /** What that much thrust leaks into a gradient, through arms of half a metre that are matched to 1e-4. */
    private static final double LEAK_E = 40;

    private final OrbitFilter filter;
    private final double noiseVariance;
    private final double periodS;
    private final double gm;
    private final double quadratic;
    private final double[] jacobian;
    private final Vector3 coasting = new Vector3();
    private final Vector3 rise = new Vector3();
    private final Vector3 part = new Vector3();
    private final Vector3 axis = new Vector3();
    private final OrbitState orbit = new OrbitState();
    private double coastingS = Double.NEGATIVE_INFINITY;

    ThrustUpdate(Upload upload, OrbitFilter filter) {
        this.filter = filter;
        quadratic = upload.vehicle().accelerometerQuadratic();
        gm = upload.gravity().gm();
        periodS = upload.sensors().gradiometerPeriodS();
        // A diagonal component of the gradient is the difference of two readings over an arm.
        noiseVariance = Math.pow(
                upload.sensors().gradientNoiseE().get(0)
                        * FieldPoint.EOTVOS
                        * upload.sensors().armLengthsM().get(0),
                2);
        jacobian = new double[filter.estimate().layout().size()];
    }

    /** Whether it is clear what thrust a sample of this time felt, and the filter has the states for that. */
    boolean knowsThrust(double timeS) {
        Burn firing = filter.burns().at(timeS);
        return filter.burns().nextEdgeS(timeS - EDGE_S, timeS + EDGE_S) == timeS + EDGE_S
                && (firing == null || firing.number() == filter.burnStates().number());
    }

    /**
     * The planned thrust along an inertial direction, in m/s². Its derivatives by the burn's errors go into a Jacobian.
     */
    double planned(double timeS, Vector3 direction, double[] into) {
        Burn firing = filter.burns().at(timeS);
        if (firing != null) {
            KeplerOrbit.propagate(filter.estimate().state(), gm, timeS, orbit);
        }
        for (int i = 0; i < Burn.ERRORS; i++) {
            into[filter.burnStates().state(i)] = firing == null ? 0 : along(direction, firing.error(i), firing);
        }
        return firing == null ? 0 : along(direction, firing.planned(), firing);
    }

    void use(GradientSample sample, Control control, Correction correction) {
        if (!knowsThrust(sample.timeS())) {
            return;
        }
        Burn firing = filter.burns().at(sample.timeS());
        if (firing == null) {
            coasting.set(sample.accelerations().commonMode());
            coastingS = sample.timeS();
        } else if (sample.timeS() - coastingS < FRESH_S) {
            sample.attitude()
                    .apply(rise.set(sample.accelerations().commonMode()).addScaled(-1, coasting), rise);
            // These errors are the same in every sample of the burn, so they count once for each.
            double lasting = Math.pow(misread(rise.norm()), 2)
                    + Math.pow(
                            filter.forces()
                                    .standardDragAt(filter.estimate().state())
                                    .norm(),
                            2)
                    + noiseVariance;
            double variance = lasting * Math.max(1, Math.min(FRESH_S, firing.durationS()) / periodS);
            for (int i = 0; i < 3; i++) {
                axis.set(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0);
                correction.offer(
                        InnovationPacket.DRAG_CHANNEL,
                        rise.get(i) - planned(sample.timeS(), axis, jacobian),
                        jacobian,
                        variance,
                        control);
            }
        }
    }

    /** Whether the thrust at a time leaks so much through mismatched accelerometers that they give no gradient. */
    boolean spoilsGradients(double timeS) {
        Burn firing = filter.burns().at(timeS);
        return firing != null && firing.planned().norm() / firing.durationS() > STRONG_M_S2;
    }

    /** Whether a thrust has begun or ended since the sample before one of this time. */
    boolean changedBefore(double timeS) {
        return filter.burns().nextEdgeS(timeS - periodS - EDGE_S, timeS + EDGE_S) != timeS + EDGE_S;
    }

    /** A weaker thrust shifts the gradients' biases, as it begins and as it ends. */
    void relearnBiases(double timeS) {
        Estimate estimate = filter.estimate();
        if (estimate.layout().has(Nuisance.GRADIENT_BIAS) && (isWeak(timeS) || isWeak(timeS - periodS - EDGE_S))) {
            for (int i = 0; i < GradientComponent.COUNT; i++) {
                estimate.addVariance(estimate.layout().state(Nuisance.GRADIENT_BIAS, i), LEAK_E * LEAK_E);
            }
        }
    }

    /** How wrongly the accelerometers may read a thrust. Undoing a quadratic term K a² leaves about 2 K² a³. */
    double misread(double thrust) {
        double bend = quadratic * Math.abs(thrust);
        return Math.abs(thrust) * (CALIBRATION_ERROR + QUADRATIC_ERROR * bend + 3 * bend * bend);
    }

    void transfer(StateImage image) {
        coasting.transfer(image);
        coastingS = image.real(coastingS);
    }

    private boolean isWeak(double timeS) {
        return filter.burns().at(timeS) != null && !spoilsGradients(timeS);
    }

    private double along(Vector3 direction, Vector3 deltaV, Burn burn) {
        return orbit.toInertial(part.set(deltaV)).dot(direction) / burn.durationS();
    }
}
