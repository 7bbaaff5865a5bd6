package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.Controls;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.fix.Fixer;
import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;

/**
 * Puts position fixes to use: as the solution itself, to start a filter that has no first guess, or to find a lost one.
 */
final class Acquisition {
    /** A lost filter is restarted if it is this many of the fix's sigmas from it, or that much less sure. */
    private static final double DISAGREEING_SIGMAS = 3;

    /** An estimate that is surer than this may start a calibrating fix. */
    private static final double TRUSTED_M = 20e3;

    private final OrbitFilter filter;
    private final Recovery recovery;
    private final SensorBuffers buffers;
    private final HealthMonitor health;
    private final Controls controls;
    private final Fixer fixer;
    private final boolean fixesOnly;
    private final double orbitRadS;
    private final double freshS;
    private final Vector3 apart = new Vector3();
    private boolean waiting;
    private double fixedS;

    Acquisition(
            Upload upload,
            OrbitFilter filter,
            Recovery recovery,
            SensorBuffers buffers,
            HealthMonitor health,
            Controls controls,
            PacketSink telemetry) {
        this.filter = filter;
        this.recovery = recovery;
        this.buffers = buffers;
        this.health = health;
        this.controls = controls;
        fixer = new Fixer(upload, buffers, health.events(), telemetry);
        fixesOnly = upload.filter().kind() == FilterKind.FIX;
        waiting = upload.fix().coldStart();
        orbitRadS = 2 * Math.PI / upload.orbitPeriodS();
        freshS = upload.sensors().gradiometerPeriodS() + upload.sensors().trackerPeriodS();
    }

    /** Whether the filter has an orbit, and is to take measurements. */
    boolean filterRuns() {
        return !fixesOnly && !waiting;
    }

    /** The mode while the filter does not run. */
    Mode mode(double nowS) {
        return waiting || recovery.tooUnsure() ? Mode.LOST : nowS - fixedS < freshS ? Mode.NOMINAL : Mode.COASTING;
    }

    /** The operator has given a state. */
    void started() {
        waiting = false;
    }

    /** Called once a frame, after the prediction. */
    void step(double nowS) {
        Estimate estimate = filter.estimate();
        if ((filterRuns() && !recovery.seeksOrbit()) || controls.of(MeasurementType.GRADIENTS) == Control.INHIBIT) {
            return;
        }
        buffers.screenAttitudes(nowS, health);
        for (int i = 0; i < GradientComponent.COUNT; i++) {
            fixer.offerBias(
                    i, recovery.lastNominal().biasE(i), recovery.lastNominal().biasSigmaE(i));
        }
        if (!fixer.next(nowS, estimate.state(), estimate.positionVariance() < TRUSTED_M * TRUSTED_M)) {
            return;
        }
        boolean whole = Double.isFinite(fixer.velocitySigma());
        double sigmaM = fixer.fix().sigmaM();
        if (fixesOnly) {
            estimate.start(
                    fixer.state(),
                    fixer.fix().covariance(),
                    whole
                            ? fixer.velocitySigma()
                            : Math.min(
                                    Math.sqrt(estimate.velocityVariance() / 3),
                                    orbitRadS * fixer.state().position().norm()));
            filter.carry(nowS);
            fixedS = fixer.state().timeS();
            waiting = false;
        } else if (whole && (waiting || improves(estimate, sigmaM))) {
            // An error of the biases is an offset that turns with the orbit, and so an error of the velocity too.
            estimate.start(fixer.state(), sigmaM, orbitRadS * sigmaM);
            filter.carry(nowS);
            recovery.restarted();
            health.events().report(EventKind.ACQUIRED, Subject.NONE, sigmaM);
            waiting = false;
        }
    }

    int savedBytesMax() {
        return fixer.savedBytesMax();
    }

    void transfer(StateImage image) {
        waiting = image.flag(waiting);
        fixedS = image.real(fixedS);
        fixer.transfer(image);
    }

    private boolean improves(Estimate estimate, double sigmaM) {
        OrbitState fixed = fixer.state();
        apart.set(estimate.state().position())
                .addScaled(
                        fixed.timeS() - estimate.state().timeS(),
                        estimate.state().velocity())
                .addScaled(-1, fixed.position());
        return Math.max(apart.norm(), Math.sqrt(estimate.positionVariance())) > DISAGREEING_SIGMAS * sigmaM;
    }
}
