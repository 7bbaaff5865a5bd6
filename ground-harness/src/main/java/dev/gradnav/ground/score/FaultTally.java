package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultTarget;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the flight software's response to one injected fault. */
final class FaultTally {
    /** The error is watched until this many orbits after the fault's end, and events for one. */
    private static final double ORBITS_AFTER = 2;

    /** The events that a fault can cause, for the targets that are no sensor. */
    private static final Map<FaultTarget, Set<EventKind>> SYMPTOMS = Map.of(
            FaultTarget.LINK,
            Set.of(
                    EventKind.PACKET_REJECTED,
                    EventKind.PACKETS_MISSING,
                    EventKind.PACKETS_DROPPED,
                    EventKind.SENSOR_SILENT),
            FaultTarget.CLOCK,
            Set.of(
                    EventKind.TIME_TAG_JUMP,
                    EventKind.CLOCK_DISAGREES,
                    EventKind.PACKET_REJECTED,
                    EventKind.DIVERGED,
                    EventKind.SENSOR_SUSPECT,
                    EventKind.SENSOR_FAILED),
            FaultTarget.FLIGHT,
            Set.of(EventKind.FRAMES_SKIPPED, EventKind.STAGE_FAILED, EventKind.RESTARTED, EventKind.STATE_RESTORED),
            FaultTarget.SPACECRAFT,
            Set.of(EventKind.DIVERGED, EventKind.BURN_DETECTED, EventKind.SENSOR_SUSPECT, EventKind.SENSOR_FAILED));

    private final Fault fault;
    private final double untilS;
    private final double detectableUntilS;
    private @Nullable FlightEvent detection;
    private double peakErrorM = Double.NaN;

    FaultTally(Fault fault, double orbitPeriodS) {
        this.fault = fault;
        untilS = fault.endS() + ORBITS_AFTER * orbitPeriodS;
        detectableUntilS = fault.endS() + orbitPeriodS;
    }

    void add(FlightEvent event, EventKind kind, Subject subject) {
        if (detection == null && couldCause(event.timeS(), kind, subject)) {
            detection = event;
        }
    }

    /** Whether an event would count as its detection. */
    boolean couldCause(double elapsedS, EventKind kind, Subject subject) {
        return watching(elapsedS)
                && elapsedS <= detectableUntilS
                && kind.severity() != EventKind.Severity.INFO
                && reveals(kind, subject);
    }

    void add(double elapsedS, double errorM) {
        if (watching(elapsedS) && !(errorM <= peakErrorM)) {
            peakErrorM = errorM;
        }
    }

    Summary.FaultResponse result(double durationS, ErrorProfile errors, @Nullable ErrorProfile reference) {
        boolean ends = fault.endS() < durationS;
        OptionalDouble recoveryS =
                ends && reference != null ? errors.recoveryS(fault.endS(), reference) : OptionalDouble.empty();
        return new Summary.FaultResponse(
                fault.kind().target().name(),
                fault.kind().label(),
                fault.atS(),
                ends ? fault.endS() : null,
                detection != null,
                detection == null ? null : detection.kind(),
                detection == null ? null : Math.max(0, detection.timeS() - fault.atS()),
                Double.isNaN(peakErrorM) ? null : peakErrorM,
                recoveryS.isPresent() ? recoveryS.getAsDouble() : null);
    }

    boolean isLongOver(double elapsedS) {
        return elapsedS > untilS;
    }

    boolean watching(double elapsedS) {
        return elapsedS >= fault.atS() - CucTime.RESOLUTION_S && elapsedS <= untilS;
    }

    /** Whether an event could have come of this fault, and not only of another in the same run. */
    private boolean reveals(EventKind kind, Subject subject) {
        FaultTarget target = fault.kind().target();
        return target.isSensor()
                ? Sensors.owner(target)
                        .filter(sensor -> sensor.reveals(target, kind, subject))
                        .isPresent()
                : SYMPTOMS.getOrDefault(target, Set.of()).contains(kind);
    }
}
