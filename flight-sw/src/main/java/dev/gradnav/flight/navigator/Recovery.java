package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.Controls;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.health.Plane;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.MeasurementType;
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

    /** A height offset at the limb takes an along-track error about four times as large. */
    private static final double POSITION_PER_OFFSET = 4;

    /** The filter is converging until it has had measurements for this long. */
    private static final double SETTLING_S = 1800;

    private static final double LOST_SIGMA_M = 50e3;
    private static final double NOWHERE_SIGMA_M = 1e6;

    private final Upload upload;
    private final OrbitFilter filter;
    private final HealthMonitor health;
    private final Controls controls;
    private final EventLog events;
    private final double orbitS;
    private final Estimate fallback;
    private final Estimate beforeSuspicion;
    private boolean undoable;
    private Mode mode = Mode.CONVERGING;
    private double measuredS;
    private double widenedS = Double.NEGATIVE_INFINITY;
    private int step;

    Recovery(Upload upload, OrbitFilter filter, HealthMonitor health, Controls controls) {
        this.upload = upload;
        this.filter = filter;
        this.health = health;
        this.controls = controls;
        events = health.events();
        orbitS = upload.orbitPeriodS();
        fallback = filter.estimate().copy();
        beforeSuspicion = filter.estimate().copy();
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

    /** The operator has restarted the filter. */
    void restarted() {
        health.pardonAll();
        undoable = false;
        fallback.set(filter.estimate());
        measuredS = 0;
        step = 0;
    }

    /** Called once a frame, after the update. */
    void review(double nowS) {
        undoSuspectStars(nowS);
        health.review(nowS);
        boolean inPlane = health.diverged(Plane.IN_PLANE, nowS, using(MeasurementType.GRADIENTS));
        boolean cross = health.diverged(Plane.CROSS_TRACK, nowS, true);
        if (upload.filter().recovers() && (inPlane || cross)) {
            widen(nowS, inPlane, cross);
        } else if (inPlane) {
            health.pardon(Plane.IN_PLANE);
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

    void transfer(StateImage image) {
        fallback.transfer(image);
        beforeSuspicion.transfer(image);
        undoable = image.flag(undoable);
        mode = image.choice(mode, MODES);
        measuredS = image.real(measuredS);
        widenedS = image.real(widenedS);
        step = image.integer(step);
    }

    /** By the time that the stars are set aside, the first bad ones have pulled the estimate towards their offset. */
    private void undoSuspectStars(double nowS) {
        if (health.refraction().calm()) {
            beforeSuspicion.set(filter.estimate());
            undoable = true;
        } else if (health.refraction().excludes()
                && undoable
                && controls.of(MeasurementType.REFRACTION) == Control.ACCEPT) {
            filter.estimate().set(beforeSuspicion);
            filter.carry(nowS);
            undoable = false;
        }
    }

    private void widen(double nowS, boolean inPlane, boolean cross) {
        boolean relapse = nowS - widenedS < orbitS && !(inPlane && health.verified());
        step = relapse ? Math.min(LAST_STEP, step + 1) : 0;
        widenedS = nowS;
        undoable = false;
        measuredS = 0;
        if (step == LAST_STEP) {
            fallBack(nowS);
        }
        double scale = Math.min(
                Math.pow(ESCALATION, LAST_STEP),
                Math.max(
                        Math.pow(ESCALATION, step),
                        POSITION_PER_OFFSET * health.starOffsetM() / FIRST_POSITION_SIGMA_M));
        events.report(
                health.adopting() ? EventKind.OFFSET_ADOPTED : EventKind.DIVERGED,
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
        health.pardon(plane);
    }

    private Mode judge(double nowS) {
        boolean measuring = using(MeasurementType.GRADIENTS) || using(MeasurementType.REFRACTION);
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
        return health.doubts(nowS) || lacking(MeasurementType.GRADIENTS) || lacking(MeasurementType.REFRACTION)
                ? Mode.DEGRADED
                : Mode.NOMINAL;
    }

    private boolean using(MeasurementType type) {
        return controls.of(type) == Control.FORCE || (controls.of(type) == Control.ACCEPT && health.delivers(type));
    }

    /**
     * Whether a type of measurement that the flight was planned with, or has been told to use, is missing or unsound.
     */
    private boolean lacking(MeasurementType type) {
        return controls.of(type) == Control.INHIBIT
                ? upload.filter().measurements().contains(type)
                : !health.sound(type);
    }
}
