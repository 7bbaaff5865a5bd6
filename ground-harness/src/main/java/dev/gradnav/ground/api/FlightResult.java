package dev.gradnav.ground.api;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.ground.report.Findings;
import dev.gradnav.ground.score.Summary;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The immutable results of one flight. They have the meanings of the fields of {@code summary.json}. Times are seconds
 * since the start of the run. A later release may add components to the records, so read them and do not construct
 * them.
 */
public final class FlightResult {
    /** A quantity on the true orbit's radial, along-track and cross-track axes, and in three dimensions. */
    public record Axes(double radial, double along, double cross, double total) {}

    /**
     * The errors from {@code fromS} on.
     *
     * @param velocityRms in m/s
     * @param meanNees the mean of the position error's square, normalised by its covariance; 3 is ideal
     * @param withinThreeSigma the share of the position errors that lie within three sigma
     */
    public record Accuracy(
            double fromS,
            Axes positionRmsM,
            Axes velocityRms,
            double positionMaxM,
            double meanNees,
            double withinThreeSigma) {}

    /**
     * Modes and alarms. A share is NaN if there was no frame to take it from.
     *
     * @param framesByMode has every mode
     * @param nominalShare of the scored frames
     * @param misleadingShare of frames that claimed nominal mode with an error beyond 5 sigma
     * @param falseAlarms sensor failures and filter resets while no fault of the scenario was under way or lately ended
     */
    public record Health(
            Map<Mode, Long> framesByMode,
            double nominalShare,
            double misleadingShare,
            long sensorFailures,
            long filterResets,
            long falseAlarms) {}

    /**
     * What came of one of the scenario's faults. A value is empty if what it measures never happened.
     *
     * @param detectionS from the fault's start to the event that showed it
     * @param recoveryS from the fault's end until the error was near that of the same flight without faults
     */
    public record FaultResponse(
            String target,
            String kind,
            double atS,
            OptionalDouble endS,
            boolean detected,
            Optional<String> detectedBy,
            OptionalDouble detectionS,
            OptionalDouble peakErrorM,
            OptionalDouble recoveryS) {}

    /** One line of the scenario's {@code expect} block. What could not be measured is empty, and is not met. */
    public record Expectation(String key, String expected, OptionalDouble actual, boolean met) {}

    /** An event of the flight software, as in {@code events.jsonl}. */
    public record Event(double elapsedS, EventKind kind, String subject, String message) {}

    /**
     * One frame's solution, and how far that is from the truth. An error is the estimate less the truth.
     *
     * @param velocityError in m/s
     * @param nees the position error's square, normalised by its covariance
     */
    public record Frame(
            double elapsedS,
            Solution solution,
            Axes positionErrorM,
            Axes positionSigmaM,
            Axes velocityError,
            double nees) {}

    private final Summary summary;
    private final List<Event> events;
    private final List<Frame> frames;
    private final List<String> notes;

    FlightResult(Summary summary, List<Event> events, List<Frame> frames, List<String> notes) {
        this.summary = summary;
        this.events = List.copyOf(events);
        this.frames = List.copyOf(frames);
        this.notes = List.copyOf(notes);
    }

    /**
     * The errors from {@code score_from_s} on.
     *
     * @throws IllegalStateException if the navigator published no solution
     */
    public Accuracy accuracy() {
        Summary.Accuracy scored = summary.accuracy();
        if (scored == null) {
            throw new IllegalStateException("the navigator published no solution to score; see events()");
        }
        return new Accuracy(
                scored.fromS(),
                axes(scored.positionRmsM()),
                axes(scored.velocityRms()),
                scored.positionMaxM(),
                optional(scored.meanNees()).orElse(Double.NaN),
                optional(scored.withinThreeSigma()).orElse(Double.NaN));
    }

    /** The modes and the alarms. */
    public Health health() {
        Summary.Health health = summary.health();
        Map<Mode, Long> modes = new EnumMap<>(Mode.class);
        for (Mode mode : Mode.values()) {
            modes.put(mode, health.framesByMode().getOrDefault(Field.label(mode), 0L));
        }
        return new Health(
                Collections.unmodifiableMap(modes),
                optional(health.nominalShare()).orElse(Double.NaN),
                optional(health.misleadingShare()).orElse(Double.NaN),
                requireNonNull(health.sensorFailures()),
                requireNonNull(health.filterResets()),
                requireNonNull(health.falseAlarms()));
    }

    /** What came of each of the scenario's faults, in their order. */
    public List<FaultResponse> faults() {
        return summary.faults().stream()
                .map(fault -> new FaultResponse(
                        fault.target(),
                        fault.kind(),
                        fault.atS(),
                        optional(fault.endS()),
                        fault.detected(),
                        Optional.ofNullable(fault.detectedBy()),
                        optional(fault.detectionS()),
                        optional(fault.peakErrorM()),
                        optional(fault.recoveryS())))
                .toList();
    }

    /** The scenario's {@code expect} block, checked. */
    public List<Expectation> expectations() {
        return summary.expectations().stream()
                .map(one -> new Expectation(one.key(), one.expected(), optional(one.actual()), one.met()))
                .toList();
    }

    /** Whether every expectation was met, so that {@code gradnav run} would exit with 0. */
    public boolean expectationsMet() {
        return summary.expectationsMet();
    }

    /** The events, in order. */
    public List<Event> events() {
        return events;
    }

    /** The frames, in order. One that published no solution is missing. */
    public List<Frame> frames() {
        return frames;
    }

    /** What the command line would have remarked on standard error, such as an assumption about a file. */
    public List<String> notes() {
        return notes;
    }

    /** The errors and anything to look into, in words that suit the message of a failed assertion. */
    @Override
    public String toString() {
        Findings findings = new Findings(summary);
        String headline = summary.accuracy() == null ? "No solution" : findings.headline();
        return Stream.concat(
                        Stream.of(summary.name() + ", seed " + summary.seed() + ": " + headline),
                        findings.concerns().stream())
                .collect(Collectors.joining("\n  "));
    }

    private static Axes axes(Summary.Rms rms) {
        return new Axes(rms.radial(), rms.along(), rms.cross(), rms.total());
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
