package dev.gradnav.flight.navigator;

import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.upload.Upload;
import java.util.List;

/**
 * Acts on divergence, and judges the mode.
 *
 * <p>It first widens the covariance of just the part of the orbit that is in doubt, since the cross-track knowledge
 * takes hours to gather. Each further divergence before the filter has settled widens it five times as much. At the
 * last step, or when the estimate is no orbit at all, it goes back to the last estimate that was nominal.
 */
final class Recovery {
    private static final List<Mode> MODES = List.of(Mode.values());
    private static final double FIRST_POSITION_SIGMA_M = 500;
    private static final double FIRST_VELOCITY_SIGMA_M_S = 1;
    private static final double ESCALATION = 5;
    private static final int BOTH_PLANES_STEP = 2;
    private static final int LAST_STEP = 3;

    /** The filter is converging until it has had measurements for this long. */
    private static final double SETTLING_S = 1800;

    private static final double LOST_SIGMA_M = 50e3;
    private static final double NOWHERE_SIGMA_M = 1e6;

    private final Upload upload;
    private final OrbitFilter filter;
    private final Sources sources;
    private final BurnMonitor burns;
    private final EventLog events;
    private final double orbitS;
    private final Estimate fallback;

    private Mode mode = Mode.CONVERGING;
    private double measuredS;
    private double widenedS = Double.NEGATIVE_INFINITY;
    private int step;

    Recovery(Upload upload, OrbitFilter filter, Sources sources, BurnMonitor burns, EventLog events) {
        this.burns = burns;
        this.upload = upload;
        this.filter = filter;
        this.sources = sources;
        this.events = events;
        orbitS = upload.orbitPeriodS();
        fallback = filter.estimate().copy();
    }

    Mode mode() {
        return mode;
    }

    Estimate lastNominal() {
        return fallback;
    }

    boolean tooUnsure() {
        return filter.estimate().positionVariance() > LOST_SIGMA_M * LOST_SIGMA_M;
    }

    /** Whether the filter is lost, and may be restarted from position fixes. */
    boolean seeksOrbit() {
        return mode == Mode.LOST && upload.filter().recovers();
    }

    /** Whether the estimate is a bound orbit's state above the surface, with a sound covariance. */
    boolean plausible() {
        OrbitState state = filter.estimate().state();
        double radiusM = state.position().norm();
        return radiusM > upload.gravity().radiusM()
                && state.velocity().dot(state.velocity()) * radiusM
                        < 2 * upload.gravity().gm()
                && filter.estimate().covarianceSound();
    }

    /** Replaces the estimate with the last nominal one, carried to now. */
    void fallBack(double nowS) {
        Estimate estimate = filter.estimate();
        estimate.set(fallback);
        burns.dropEvidence();
        filter.carry(nowS);
        if (!plausible()) {
            // That orbit does not reach the present. Numbers are still published, but they say that they mean nothing.
            estimate.start(fallback.state(), NOWHERE_SIGMA_M, NOWHERE_SIGMA_M * 2 * Math.PI / orbitS);
            estimate.state().setTime(nowS);
        }
        measuredS = 0;
        events.report(
                EventKind.BACKUP_USED, Subject.NONE, nowS - fallback.state().timeS());
    }

    /** Takes another navigator's estimate, and drops all that rests on the old one. */
    void replace(Estimate other) {
        filter.estimate().set(other);
        fallback.set(other);
        burns.dropEvidence();
        sources.readmitAll();
    }

    /** The operator has restarted the filter. */
    void restarted() {
        sources.restart();
        burns.dropEvidence();
        fallback.set(filter.estimate());
        measuredS = 0;
        step = 0;
    }

    /** Called once a frame, after the update. */
    void review(double nowS) {
        for (Sources.Entry entry : sources.all) {
            entry.source.afterUpdate(nowS, entry.control);
        }
        sources.review(nowS);
        boolean inPlane = sources.diverged(Plane.IN_PLANE, nowS);
        boolean cross = sources.diverged(Plane.CROSS_TRACK, nowS);
        burns.review(nowS, inPlane || cross);
        if (upload.filter().recovers()) {
            inPlane &= !adoptBurn(Plane.IN_PLANE, inPlane, nowS);
            cross &= !adoptBurn(Plane.CROSS_TRACK, cross, nowS);
        }
        if (upload.filter().recovers() && (inPlane || cross)) {
            widen(nowS, inPlane, cross);
        } else if (inPlane) {
            sources.readmit(Plane.IN_PLANE);
        }
        enter(judge(nowS));
    }

    /** Takes a mode, and remembers the estimate if that is nominal. */
    void enter(Mode judged) {
        if (judged != mode) {
            mode = judged;
            events.report(EventKind.MODE_CHANGED, Subject.NONE, mode, 0);
        }
        if (mode == Mode.NOMINAL) {
            fallback.set(filter.estimate());
        }
    }

    void declareSaved(StateSections sections) {
        sections.add("fallback", Estimate.VERSION, fallback.savedBytes(), fallback::transfer)
                .add("mode", this::transfer);
    }

    private void transfer(StateImage image) {
        mode = image.choice(mode, MODES);
        measuredS = image.real(measuredS);
        widenedS = image.real(widenedS);
        step = image.integer(step);
    }

    private boolean adoptBurn(Plane plane, boolean diverged, double nowS) {
        if (diverged
                ? sources.any(SourceMonitor::timedOut) || !burns.explains(plane)
                : !burns.proves(plane) || (!burns.isAwaited(plane) && (mode != Mode.NOMINAL))) {
            return false;
        }
        double before = filter.estimate().positionVariance();
        burns.adopt(plane);
        events.report(
                EventKind.DIVERGED,
                Subject.NONE,
                Math.sqrt(Math.max(0, filter.estimate().positionVariance() - before)));
        events.report(EventKind.BURN_DETECTED, Subject.NONE, burns.sizeMS());
        sources.estimateReset();
        sources.readmit(plane);
        measuredS = 0;
        return true;
    }

    private void widen(double nowS, boolean inPlane, boolean cross) {
        boolean relapse = nowS - widenedS < orbitS && !(inPlane && sources.any(SourceMonitor::verified));
        step = relapse ? Math.min(LAST_STEP, step + 1) : 0;
        widenedS = nowS;
        burns.dropEvidence();
        sources.estimateReset();
        measuredS = 0;
        if (step == LAST_STEP) {
            fallBack(nowS);
        }
        double scale = Math.min(
                Math.pow(ESCALATION, LAST_STEP),
                Math.max(Math.pow(ESCALATION, step), sources.orbitErrorM() / FIRST_POSITION_SIGMA_M));
        events.report(
                sources.any(SourceMonitor::timedOut) ? EventKind.OFFSET_ADOPTED : EventKind.DIVERGED,
                Subject.NONE,
                scale * FIRST_POSITION_SIGMA_M);
        if (inPlane || step >= BOTH_PLANES_STEP) {
            widen(Plane.IN_PLANE, scale);
        }
        if (cross || step >= BOTH_PLANES_STEP) {
            widen(Plane.CROSS_TRACK, scale);
        }
    }

    private void widen(Plane plane, double scale) {
        filter.widen(plane, scale * FIRST_POSITION_SIGMA_M, scale * FIRST_VELOCITY_SIGMA_M_S);
        sources.readmit(plane);
    }

    private Mode judge(double nowS) {
        boolean measuring = sources.anyInUse();
        measuredS += measuring ? upload.schedule().periodS() : 0;
        if (tooUnsure() || (step == LAST_STEP && measuredS <= SETTLING_S)) {
            return Mode.LOST;
        }
        if (!measuring) {
            return Mode.COASTING;
        }
        if (measuredS <= SETTLING_S) {
            return Mode.CONVERGING;
        }
        return sources.degraded(nowS) ? Mode.DEGRADED : Mode.NOMINAL;
    }
}
