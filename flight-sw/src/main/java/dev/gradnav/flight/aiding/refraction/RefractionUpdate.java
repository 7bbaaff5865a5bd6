package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.SharedAttitude;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.filter.Retrodiction;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.RefractionModel;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.sample.SampleWindow;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers the refraction angle of each newly seen star to the filter. */
final class RefractionUpdate {
    private static final int CHANNEL = InnovationPacket.REFRACTION_CHANNEL;

    /** An angle of fewer sigmas than this says too little of the height to judge the sensor by. */
    private static final double USABLE_SIGMAS = 5;

    /** The height residual given to a star that is nowhere near the limb. */
    private static final double OFF_THE_LIMB_M = 1e6;

    private final List<TimeSeries<Exposure>> cameras;
    private final SampleWindow window;
    private final EventLog events;
    private final RefractionMonitor monitor;
    private final StarSight sight;
    private final SharedAttitude attitudes;
    private final Matrix3 attitude = new Matrix3();
    private final StateLayout layout;
    private final Retrodiction state;
    private final double noiseRad;
    private final int densityState;

    // What the filter has no state for, it takes for noise.
    private final double densityVariance;
    private final double alignmentVariance;

    private final RefractionModel model;
    private final @Nullable AirStates air;
    private final Residual heightM = new Residual();

    private final Vector3 byPosition = new Vector3();

    private final double[] jacobian;

    RefractionUpdate(
            AidingContext context,
            @Nullable AirStates air,
            List<TimeSeries<Exposure>> cameras,
            RefractionMonitor monitor) {
        Upload upload = context.upload();
        events = context.events();
        attitudes = context.attitude();
        layout = context.filter().estimate().layout();
        state = context.filter().retrodiction();
        window = new SampleWindow(upload);
        this.monitor = monitor;
        this.cameras = cameras;
        this.air = air;
        sight = new StarSight(upload, layout, air == null ? null : air.profile());
        model = sight.model();
        noiseRad = upload.sensors().refractionNoiseRad();
        densityState = layout.has(RefractionPlan.DENSITY)
                ? layout.first(RefractionPlan.DENSITY)
                : layout.has(Nuisance.DENSITY) ? layout.state(Nuisance.DENSITY, 0) : -1;
        densityVariance = densityState >= 0 ? 0 : Math.pow(upload.errors().densityError(), 2);
        alignmentVariance = sight.hasAlignment() ? 0 : Math.pow(upload.errors().cameraAlignmentRad(), 2);
        jacobian = new double[layout.size()];
    }

    /** Deals with every pending exposure up to now, using at most {@code maxStars} of each. */
    void process(double nowS, Control control, int maxStars, Correction correction) {
        state.restart();
        for (int camera = 0; camera < cameras.size(); camera++) {
            TimeSeries<Exposure> exposures = cameras.get(camera);
            for (int i = window.firstRecent(exposures, nowS), last = exposures.floor(nowS); i <= last; i++) {
                Exposure exposure = exposures.get(i);
                boolean usable = control != Control.INHIBIT && exposure.pending() && !window.expired(exposure, nowS);
                if (usable && awaitsAttitude(exposure)) {
                    continue;
                }
                exposure.retire();
                for (int star = 0; usable && star < Math.min(maxStars, exposure.stars()); star++) {
                    if (sight.sight(exposure.timeS(), state.positionAt(exposure.timeS()), exposure.direction(star))) {
                        if (air != null) {
                            air.follow(sight, state.state(), exposure.stars(), correction);
                        }
                        use(camera, exposure.timeS(), exposure.angleRad(star), control, correction);
                    } else {
                        correction.reject(CHANNEL);
                        events.report(EventKind.MEASUREMENT_REJECTED, Subject.REFRACTION, 0);
                        monitor.tested(exposure.timeS(), heightM.set(OFF_THE_LIMB_M, 1, 1, false));
                    }
                }
            }
        }
    }

    /** Such an exposure stays pending, and expires unused if the star tracker is out. */
    private boolean awaitsAttitude(Exposure exposure) {
        return sight.needsAttitude()
                && exposure.stars() > 0
                && !attitudes.at(exposure.timeS(), StarSight.ATTITUDE_TOLERANCE_RAD, attitude);
    }

    private void use(int camera, double timeS, double measuredRad, Control control, Correction correction) {
        Arrays.fill(jacobian, 0);
        addAlignment(camera);
        double alignedRad = measuredRad - correction.shiftOf(jacobian);
        double misaligned = sight.hasAlignment() ? correction.priorVariance(jacobian) : alignmentVariance;
        double sigmaRad = Math.sqrt(noiseRad * noiseRad + misaligned);
        double curvatureM = correction.curvatureM();
        double predictedRad = model.solveAngle();
        // The monitor wants the residual as a height, which is exact only when expanded about the measured angle.
        if (Math.max(alignedRad, predictedRad) > USABLE_SIGMAS * sigmaRad) {
            linearise(Math.max(alignedRad, USABLE_SIGMAS * sigmaRad));
            addAlignment(camera);
            double slope = model.slopeMRad();
            monitor.tested(
                    timeS,
                    heightM.set(
                            slope * (measuredRad - model.linearAngleRad() - correction.shiftOf(jacobian)),
                            slope * slope * noiseRad * noiseRad,
                            slope * slope * (correction.priorVariance(jacobian) + unmodelledVariance())
                                    + curvatureM * curvatureM
                                    + (air == null ? 0 : air.lastingVariance(slope * slope * misaligned)),
                            true));
        }
        linearise(likeliestAngle(predictedRad, Math.max(alignedRad, sigmaRad), sigmaRad, correction));
        addAlignment(camera);
        double curvatureRad = curvatureM / model.slopeMRad();
        double variance = noiseRad * noiseRad + unmodelledVariance() + curvatureRad * curvatureRad;
        correction.setLastingVariance(unmodelledVariance() - unresolvedVariance());
        Control given = Correction.given(control, monitor.excludes());
        if (!correction
                .offer(CHANNEL, measuredRad - model.linearAngleRad(), jacobian, variance, given)
                .passed()) {
            events.report(EventKind.MEASUREMENT_REJECTED, Subject.REFRACTION, 0);
        } else if (air != null && given != Control.INHIBIT) {
            air.report(correction);
        }
    }

    /**
     * The angle is exponential in height, and a first guess may be wrong by several scale heights. So the equation is
     * expanded where an iterated update would end: at the mean of the predicted and the measured ln(angle), weighted by
     * their variances. It is nearly linear in everything else.
     */
    private double likeliestAngle(double predictedRad, double measuredRad, double sigmaRad, Correction correction) {
        linearise(predictedRad);
        double predictedLog = Math.log(predictedRad) + correction.shiftOf(jacobian) / predictedRad;
        double predictedVariance = correction.priorVariance(jacobian) / (predictedRad * predictedRad);
        double measuredVariance = sigmaRad * sigmaRad / (measuredRad * measuredRad)
                + unresolvedVariance() / (predictedRad * predictedRad);
        double weight = predictedVariance / (predictedVariance + measuredVariance);
        return Math.exp(predictedLog + weight * (Math.log(measuredRad) - predictedLog));
    }

    private void addAlignment(int camera) {
        sight.addAlignment(camera, state.state(), attitude, jacobian);
    }

    private double unmodelledVariance() {
        return densityVariance * model.byLogDensity() * model.byLogDensity() + alignmentVariance + unresolvedVariance();
    }

    private double unresolvedVariance() {
        return air == null ? 0 : air.unresolvedVariance() / (model.slopeMRad() * model.slopeMRad());
    }

    /** Makes the Jacobian of the true angle, which has no part from the camera. */
    private void linearise(double angleRad) {
        model.lineariseAt(angleRad);
        Arrays.fill(jacobian, 0);
        state.addMapped(1, model.byPosition(byPosition), jacobian);
        if (densityState >= 0) {
            jacobian[densityState] = model.byLogDensity();
        }
        if (air != null) {
            air.differentiate(1 / model.slopeMRad(), jacobian);
        }
    }
}
