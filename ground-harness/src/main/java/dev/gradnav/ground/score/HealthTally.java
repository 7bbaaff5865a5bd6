package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts modes and events, follows each fault, and checks what the solution claimed against the truth. */
final class HealthTally {
    private static final double MISLEADING_SIGMAS = 5;
    private static final Set<EventKind> RESETS =
            Set.of(EventKind.DIVERGED, EventKind.OFFSET_ADOPTED, EventKind.BACKUP_USED);

    private final double startS;
    private final double durationS;
    private final double scoreFromS;
    private final List<FaultTally> faults;
    private final ErrorProfile.Tally errors;
    private final Map<Mode, Long> modes = new EnumMap<>(Mode.class);
    private final Map<EventKind, Long> events = new EnumMap<>(EventKind.class);
    private long scored;
    private long scoredNominal;
    private long judged;
    private long misleading;
    private @Nullable Long misleadingAfterFaults;
    private long falseAlarms;

    HealthTally(Scenario scenario, Upload upload) {
        startS = upload.schedule().startS();
        durationS = scenario.get(Keys.DURATION);
        scoreFromS = scenario.get(Keys.SCORE_FROM);
        faults = scenario.get(Keys.FAULTS).stream()
                .map(fault -> new FaultTally(fault, upload.orbitPeriodS()))
                .toList();
        errors = new ErrorProfile.Tally(upload.orbitPeriodS());
    }

    void add(Packet event) {
        EventKind kind = EventPacket.kind(event);
        events.merge(kind, 1 + event.getLong(EventPacket.SUPPRESSED), Long::sum);
        if ((kind == EventKind.SENSOR_FAILED || RESETS.contains(kind))
                && faults.stream().noneMatch(fault -> fault.watching(event.timeS() - startS))) {
            falseAlarms++;
        }
        faults.forEach(fault -> fault.add(FlightEvent.of(event, startS), kind, EventPacket.subject(event)));
    }

    void add(Epoch epoch) {
        Mode mode = epoch.frame().solution().mode();
        modes.merge(mode, 1L, Long::sum);
        if (epoch.elapsedS() >= scoreFromS - CucTime.RESOLUTION_S) {
            scored++;
            scoredNominal += mode == Mode.NOMINAL ? 1 : 0;
        }
        epoch.miss().ifPresent(miss -> {
            double[] error = miss.position().toArray();
            double[] sigma = epoch.state().positionSigma().toArray();
            judged += epoch.state().hasNees() ? 1 : 0;
            int misleads = mode == Mode.NOMINAL
                            && epoch.state().hasNees()
                            && IntStream.range(0, 3)
                                    .anyMatch(axis -> Math.abs(error[axis]) > MISLEADING_SIGMAS * sigma[axis])
                    ? 1
                    : 0;
            misleading += misleads;
            if (epoch.state().hasNees()
                    && !faults.isEmpty()
                    && faults.stream().allMatch(fault -> fault.isLongOver(epoch.elapsedS()))) {
                misleadingAfterFaults = Objects.requireNonNullElse(misleadingAfterFaults, 0L) + misleads;
            }
            errors.add(epoch.elapsedS(), miss.position().getNorm());
            faults.forEach(fault -> fault.add(epoch.elapsedS(), miss.position().getNorm()));
        });
    }

    ErrorProfile errors() {
        return errors.result();
    }

    /** {@code reportsEvents} is false for flight software that is not known to report any. */
    Summary.Health result(boolean reportsEvents) {
        boolean known = reportsEvents || !events.isEmpty();
        return new Summary.Health(
                labelled(modes),
                scored == 0 ? null : (double) scoredNominal / (double) scored,
                judged == 0 ? null : (double) misleading / (double) judged,
                misleadingAfterFaults,
                known ? events.getOrDefault(EventKind.SENSOR_FAILED, 0L) : null,
                known
                        ? RESETS.stream()
                                .mapToLong(kind -> events.getOrDefault(kind, 0L))
                                .sum()
                        : null,
                known ? falseAlarms : null,
                known ? labelled(events) : null);
    }

    List<Summary.FaultResponse> responses(@Nullable ErrorProfile reference) {
        return faults.stream()
                .map(fault -> fault.result(durationS, errors(), reference))
                .toList();
    }

    static Map<String, Long> labelled(Map<? extends Enum<?>, Long> counts) {
        Map<String, Long> byLabel = new LinkedHashMap<>();
        counts.forEach((key, count) -> byLabel.put(Field.label(key), count));
        return byLabel;
    }
}
