package dev.gradnav.flight.filter;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.health.RefractionMonitor;
import dev.gradnav.flight.health.Residual;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.RefractionModel;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.sample.Exposure;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/** Offers the refraction angle of each newly seen star to the filter. */
final class RefractionUpdate {
    private static final int CHANNEL = InnovationPacket.REFRACTION_CHANNEL;

    /** An angle of fewer sigmas than this says too little of the height to judge the sensor by. */
    private static final double TELLING_SIGMAS = 5;

    /** The height residual given to a star that is nowhere near the limb. */
    private static final double OFF_THE_LIMB_M = 1e6;

    private final SensorBuffers buffers;
    private final EventLog events;
    private final RefractionMonitor monitor;
    private final Residual heightM = new Residual();
    private final Retrodiction state;
    private final double noiseRad;
    private final RefractionModel model = new RefractionModel();
    private final Vector3 byPosition = new Vector3();
    private final double[] jacobian = new double[Estimate.SIZE];

    RefractionUpdate(Upload upload, Retrodiction state, SensorBuffers buffers, HealthMonitor health) {
        events = health.events();
        monitor = health.refraction();
        this.buffers = buffers;
        this.state = state;
        noiseRad = upload.sensors().refractionNoiseRad();
    }

    /** Deals with every pending exposure up to now, using at most {@code maxStars} of each. */
    void process(double nowS, Control control, int maxStars, Correction correction) {
        state.restart();
        for (int camera = 0; camera < buffers.cameras().size(); camera++) {
            TimeSeries<Exposure> exposures = buffers.cameras().get(camera);
            for (int i = buffers.firstRecent(exposures, nowS), last = exposures.floor(nowS); i <= last; i++) {
                Exposure exposure = exposures.get(i);
                boolean usable = control != Control.INHIBIT && exposure.pending() && !buffers.expired(exposure, nowS);
                exposure.retire();
                for (int star = 0; usable && star < Math.min(maxStars, exposure.stars()); star++) {
                    use(exposure, star, control, correction);
                }
            }
        }
    }

    private void use(Exposure exposure, int star, Control control, Correction correction) {
        if (!model.sight(state.positionAt(exposure.timeS()), exposure.direction(star))) {
            correction.reject(CHANNEL);
            events.report(EventKind.MEASUREMENT_REJECTED, Subject.REFRACTION, 0);
            monitor.tested(exposure.timeS(), heightM.set(OFF_THE_LIMB_M, 1, 1, false));
            return;
        }
        double measuredRad = exposure.angleRad(star);
        double curvatureM = correction.curvatureM();

        // The monitor wants the residual as a height, which is exact only when expanded about the measured angle.
        double predictedRad = model.solveAngle();
        if (Math.max(measuredRad, predictedRad) > TELLING_SIGMAS * noiseRad) {
            linearise(Math.max(measuredRad, TELLING_SIGMAS * noiseRad));
            double slope = model.slopeMRad();
            monitor.tested(
                    exposure.timeS(),
                    heightM.set(
                            slope * (measuredRad - model.linearAngleRad() - correction.shiftOf(jacobian)),
                            slope * slope * noiseRad * noiseRad,
                            slope * slope * correction.priorVariance(jacobian) + curvatureM * curvatureM,
                            true));
        }

        linearise(likeliestAngle(predictedRad, measuredRad, correction));
        double curvatureRad = curvatureM / model.slopeMRad();
        double variance = noiseRad * noiseRad + curvatureRad * curvatureRad;
        if (!correction
                .offer(
                        CHANNEL,
                        measuredRad - model.linearAngleRad(),
                        jacobian,
                        variance,
                        Correction.given(control, monitor.excludes()))
                .passed()) {
            events.report(EventKind.MEASUREMENT_REJECTED, Subject.REFRACTION, 0);
        }
    }

    /**
     * The angle is exponential in height, and a first guess may be wrong by several scale heights. So the equation is
     * expanded where an iterated update would end: at the mean of the predicted and the measured ln(angle), weighted by
     * their variances. It is nearly linear in everything else.
     */
    private double likeliestAngle(double predictedRad, double measuredRad, Correction correction) {
        linearise(predictedRad);
        double predictedLog = Math.log(predictedRad) + correction.shiftOf(jacobian) / predictedRad;
        double predictedVariance = correction.priorVariance(jacobian) / (predictedRad * predictedRad);
        double positiveRad = Math.max(measuredRad, noiseRad);
        double measuredVariance = noiseRad * noiseRad / (positiveRad * positiveRad);
        double weight = predictedVariance / (predictedVariance + measuredVariance);
        return Math.exp(predictedLog + weight * (Math.log(positiveRad) - predictedLog));
    }

    private void linearise(double angleRad) {
        model.lineariseAt(angleRad);
        Arrays.fill(jacobian, 0);
        state.addMapped(1, model.byPosition(byPosition), jacobian);
    }
}
