package dev.gradnav.flight.navigator;

import dev.gradnav.flight.aiding.PositionFixes;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import java.util.stream.Stream;

/**
 * Puts position fixes to use: as the solution itself, to start a filter that has no first guess, or to find a lost one.
 */
final class Acquisition {
    /** A lost filter is restarted if it is this many of the fix's sigmas from it, or that much less sure. */
    private static final double DISAGREEING_SIGMAS = 3;

    private final OrbitFilter filter;
    private final Recovery recovery;
    private final EventLog events;
    private final Sources.Entry source;
    private final PositionFixes fixes;
    private final boolean fixesOnly;
    private final double orbitRadS;

    private final Vector3 apart = new Vector3();
    private boolean waiting;
    private double fixedS;

    Acquisition(Upload upload, OrbitFilter filter, Recovery recovery, Sources sources, EventLog events) {
        this.filter = filter;
        this.recovery = recovery;
        this.events = events;
        source = Stream.of(sources.all)
                .filter(entry -> entry.source.fixes().isPresent())
                .findFirst()
                .orElseThrow();
        fixes = source.source.fixes().orElseThrow();
        fixesOnly = upload.filter().kind() == FilterKind.FIX;
        waiting = upload.fix().coldStart();
        orbitRadS = 2 * Math.PI / upload.orbitPeriodS();
    }

    /** Whether the filter has an orbit, and is to take measurements. */
    boolean filterRuns() {
        return !fixesOnly && !waiting;
    }

    /** The mode while the filter does not run. */
    Mode mode(double nowS) {
        return waiting || recovery.tooUnsure()
                ? Mode.LOST
                : nowS - fixedS < fixes.intervalS() ? Mode.NOMINAL : Mode.COASTING;
    }

    /** The operator has given a state. */
    void started() {
        waiting = false;
    }

    /** Called once a frame, after the prediction. */
    void step(double nowS) {
        Estimate estimate = filter.estimate();
        if ((filterRuns() && !recovery.seeksOrbit()) || source.control == Control.INHIBIT) {
            return;
        }

        if (!fixes.next(nowS, estimate, recovery.fallback())) {
            return;
        }
        boolean whole = Double.isFinite(fixes.velocitySigma());
        double sigmaM = fixes.sigmaM();
        if (fixesOnly) {
            estimate.start(
                    fixes.state(),
                    fixes.covariance(),
                    whole
                            ? fixes.velocitySigma()
                            : Math.min(
                                    Math.sqrt(estimate.velocityVariance() / 3),
                                    orbitRadS * fixes.state().position().norm()));
            filter.carry(nowS);
            fixedS = fixes.state().timeS();
            waiting = false;
        } else if (whole && (waiting || improves(estimate, sigmaM))) {
            // An error of the biases is an offset that turns with the orbit, and so an error of the velocity too.
            estimate.start(fixes.state(), sigmaM, orbitRadS * sigmaM);
            filter.carry(nowS);
            recovery.restarted();
            events.report(EventKind.ACQUIRED, Subject.NONE, sigmaM);
            waiting = false;
        }
    }

    void transfer(StateImage image) {
        waiting = image.flag(waiting);
        fixedS = image.real(fixedS);
    }

    private boolean improves(Estimate estimate, double sigmaM) {
        OrbitState fixed = fixes.state();
        apart.set(estimate.state().position())
                .addScaled(
                        fixed.timeS() - estimate.state().timeS(),
                        estimate.state().velocity())
                .addScaled(-1, fixed.position());
        return Math.max(apart.norm(), Math.sqrt(estimate.positionVariance())) > DISAGREEING_SIGMAS * sigmaM;
    }
}
