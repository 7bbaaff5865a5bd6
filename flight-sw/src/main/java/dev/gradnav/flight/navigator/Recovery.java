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
 * <p>If a burn explains the divergence, the estimate is corrected for that. Otherwise the covariance is widened, at
 * first only in the part of the orbit that is in doubt, since the cross-track knowledge takes hours to gather.
 * {@link Escalation} says how far. At its last step, or when the estimate is no orbit at all, the filter goes back to
 * its fallback: the last estimate that nothing spoke against.
 */
final class Recovery {
    private static final List<Mode> MODES = List.of(Mode.values());
    private static final double FIRST_POSITION_SIGMA_M = 500;
    private static final double FIRST_VELOCITY_SIGMA_M_S = 1;

    /** The filter is converging until it has had measurements for this long. */
    private static final double SETTLING_S = 1800;

    /** A doubt that has stood this long without a divergence no longer keeps the fallback from being renewed. */
    private static final double OLDEST_FALLBACK_ORBITS = 2;

    private static final double LOST_SIGMA_M = 50e3;
    private static final double NOWHERE_SIGMA_M = 1e6;

    private final Upload upload;
    private final OrbitFilter filter;
    private final Sources sources;
    private final BurnMonitor burns;
    private final EventLog events;
    private final double orbitS;
    private final Estimate fallback;
    private final Escalation escalation;
    private Mode mode = Mode.CONVERGING;
    private double measuredS;

    Recovery(Upload upload, OrbitFilter filter, Sources sources, BurnMonitor burns, EventLog events) {
        this.upload = upload;
        this.filter = filter;
        this.sources = sources;
        this.burns = burns;
        this.events = events;
        orbitS = upload.orbitPeriodS();
        fallback = filter.estimate().copy();
        escalation = new Escalation(orbitS);
    }

    Mode mode() {
        return mode;
    }

    Estimate fallback() {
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

    /** Replaces the estimate with the fallback, carried towards now. */
    void fallBack(double nowS) {
        Estimate estimate = filter.estimate();
        estimate.set(fallback);
        burns.dropEvidence();
        filter.carry(nowS);
        if (!plausible() || (mode == Mode.LOST && !filter.hasReached(nowS))) {
            // That orbit does not reach the present. Numbers are still published, but they say that they mean nothing.
            estimate.start(fallback.state(), NOWHERE_SIGMA_M, NOWHERE_SIGMA_M * 2 * Math.PI / orbitS);
            estimate.state().setTime(nowS);
        }
        measuredS = 0;
        events.report(
                EventKind.BACKUP_USED, Subject.NONE, nowS - fallback.state().timeS());
    }

    /** Takes all that another navigator's filter knows, and drops all that rests on the old estimate. */
    void replace(OrbitFilter other) {
        burns.dropEvidence();
        filter.set(other);
        fallback.set(filter.estimate());
        sources.readmitAll();
    }

    /** The operator has restarted the filter. */
    void restarted() {
        sources.restart();
        burns.dropEvidence();
        fallback.set(filter.estimate());
        measuredS = 0;
        escalation.calm();
    }

    /** Called once a frame, after the update. */
    void review(double nowS) {
        for (Sources.Entry entry : sources.all) {
            entry.source.afterUpdate(nowS, entry.control);
        }
        sources.review(nowS);
        escalation.review(nowS, measuredS > SETTLING_S);
        boolean inPlane = sources.diverged(Plane.IN_PLANE, nowS);
        boolean cross = sources.diverged(Plane.CROSS_TRACK, nowS);
        burns.review(nowS, inPlane || cross);
        if (upload.filter().recovers()) {
            inPlane &= !adoptsBurn(Plane.IN_PLANE, inPlane, nowS);
            cross &= !adoptsBurn(Plane.CROSS_TRACK, cross, nowS);
            if (inPlane || cross) {
                widen(nowS, inPlane, cross);
            }
        } else if (inPlane) {
            sources.readmit(Plane.IN_PLANE);
        }
        enter(judge(nowS));
    }

    /** Takes a mode, and renews the fallback if nothing speaks against the estimate. */
    void enter(Mode judged) {
        if (judged != mode) {
            mode = judged;
            events.report(EventKind.MODE_CHANGED, Subject.NONE, mode, 0);
        }
        double nowS = filter.estimate().state().timeS();
        boolean sound =
                switch (mode) {
                    case NOMINAL -> true;
                    case DEGRADED, COASTING ->
                        escalation.state() == Escalation.State.CALM
                                && (!sources.suspect(nowS)
                                        || nowS - fallback.state().timeS() > OLDEST_FALLBACK_ORBITS * orbitS);
                    case CONVERGING, LOST -> false;
                };
        if (sound) {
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
        escalation.transfer(image);
    }

    /** Corrects the estimate for a burn in one part of the orbit, if one explains its divergence or is proven. */
    private boolean adoptsBurn(Plane plane, boolean diverged, double nowS) {
        boolean awaited = burns.isAwaited(plane);
        boolean believed = diverged
                ? burns.explains(plane) && !sources.any(SourceMonitor::timedOut)
                : burns.proves(plane, nowS) && (awaited || (measuredS > SETTLING_S && !sources.sensorSuspect(nowS)));
        if (!believed || !(awaited || escalation.allowsBurn())) {
            return false;
        }
        double before = filter.estimate().positionVariance();
        burns.adopt(plane);
        if (!awaited) {
            escalation.burnAdopted(nowS);
            events.report(
                    EventKind.DIVERGED,
                    Subject.NONE,
                    Math.sqrt(Math.max(0, filter.estimate().positionVariance() - before)));
        }
        events.report(EventKind.BURN_DETECTED, Subject.NONE, burns.sizeMS());
        sources.estimateReset();
        sources.burnAdopted(plane);
        measuredS = 0;
        return true;
    }

    private void widen(double nowS, boolean inPlane, boolean cross) {
        Escalation.State action = escalation.diverged(nowS, inPlane && sources.any(SourceMonitor::verified));
        sources.estimateReset();
        measuredS = 0;
        if (action == Escalation.State.FELL_BACK) {
            fallBack(nowS);
        }
        double scale = Math.min(
                Escalation.State.FELL_BACK.scale,
                Math.max(action.scale, sources.orbitErrorM() / FIRST_POSITION_SIGMA_M));
        events.report(
                sources.any(SourceMonitor::timedOut) ? EventKind.OFFSET_ADOPTED : EventKind.DIVERGED,
                Subject.NONE,
                scale * FIRST_POSITION_SIGMA_M);
        boolean both = action.scale >= Escalation.State.BOTH_PLANES.scale;
        if (inPlane || both) {
            widen(Plane.IN_PLANE, scale);
        }
        if (cross || both) {
            widen(Plane.CROSS_TRACK, scale);
        }
    }

    private void widen(Plane plane, double scale) {
        filter.widen(plane, scale * FIRST_POSITION_SIGMA_M, scale * FIRST_VELOCITY_SIGMA_M_S);
        burns.widened(plane);
        sources.readmit(plane);
    }

    private Mode judge(double nowS) {
        boolean measuring = sources.anyInUse();
        measuredS += measuring ? upload.schedule().periodS() : 0;
        if (tooUnsure()
                || !filter.hasReached(nowS)
                || (escalation.state() == Escalation.State.FELL_BACK && measuredS <= SETTLING_S)) {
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
