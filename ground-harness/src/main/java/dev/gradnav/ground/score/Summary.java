package dev.gradnav.ground.score;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.link.LinkCounts;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.timing.Computer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code summary.json}. docs/run-folder.md describes each field.
 *
 * @param accuracy null where there is no truth. Any other null is for what the flight software did not send
 */
public record Summary(
        int format,
        String name,
        long seed,
        boolean complete,
        @Nullable Accuracy accuracy,
        @Nullable Measurements measurements,
        Timing timing,
        @Nullable Packets packets,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Link link,
        Health health,
        List<FaultResponse> faults,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Burn> burns,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Estimated> vehicle,
        List<Expectation> expectations,
        List<String> advice,
        Map<String, DataUsed> data,
        Platform platform,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Computer machine) {

    /** The version of the run folder's format. */
    public static final int FORMAT = 1;

    /** An earlier release's summary has no advice, burns or vehicle. */
    public Summary {
        burns = Objects.requireNonNullElse(burns, List.of());
        vehicle = Objects.requireNonNullElse(vehicle, Map.of());
        advice = Objects.requireNonNullElse(advice, List.of());
    }

    public Summary withAdvice(List<String> newAdvice) {
        return with(expectations, newAdvice);
    }

    public Summary withExpectations(List<Expectation> checked) {
        return with(checked, advice);
    }

    private Summary with(List<Expectation> newExpectations, List<String> newAdvice) {
        return new Summary(
                format,
                name,
                seed,
                complete,
                accuracy,
                measurements,
                timing,
                packets,
                link,
                health,
                faults,
                burns,
                vehicle,
                newExpectations,
                newAdvice,
                data,
                platform,
                machine);
    }

    /** Whether a rig scored the flight software from outside. */
    public boolean scoredByRig() {
        return link != null && link.end().equals(Link.RIG);
    }

    public boolean expectationsMet() {
        return expectations.stream().allMatch(Expectation::met);
    }

    /** A root mean square on each axis, and in three dimensions. */
    public record Rms(double radial, double along, double cross, double total) {}

    /** The errors from {@code fromS} on. The last two need a covariance. */
    public record Accuracy(
            double fromS,
            long frames,
            Rms positionRmsM,
            @JsonProperty("velocity_rms_m_s") Rms velocityRms,
            double positionMaxM,
            @Nullable Double meanNees,
            @JsonProperty("within_3_sigma") @Nullable Double withinThreeSigma) {}

    /**
     * Scalar measurements, used and rejected.
     *
     * @param sources the aiding sources beyond gradients and refraction, by name
     */
    public record Measurements(
            long gradientsUsed,
            long gradientsRejected,
            long starsSeen,
            long starsUsed,
            long starsRejected,
            double starsPerOrbit,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Source> sources) {
        public Measurements {
            sources = Objects.requireNonNullElse(sources, Map.of());
        }
    }

    /** One aiding source's scalar measurements, and the frames that it spent in each state of health. */
    public record Source(long used, long rejected, Map<String, Long> framesByHealth) {}

    /** A distribution of times. */
    public record Percentiles(double p50, double p99, double p999, double max) {}

    /** How the frames kept to their deadline. */
    public record Timing(
            long frames,
            double pace,
            double deadlineMs,
            long deadlineMisses,
            long framesCaughtUp,
            long framesSkipped,
            Map<String, Long> framesShed,
            @Nullable Percentiles computeUs,
            @Nullable Percentiles latencyUs,
            @Nullable Percentiles schedulingUs,
            @Nullable Percentiles emptyLoopUs,
            @Nullable Double emptyLoopLateShare,
            Map<String, Percentiles> stageUs,
            Map<String, Long> stageOverruns,
            @Nullable Allocation allocation) {}

    /**
     * The link of a flight in two processes, as one end saw it.
     *
     * @param end {@code flight} or {@code rig}
     * @param endedBy {@code last_frame}, {@code rig}, {@code stopped}, or for a rig {@code silence}
     * @param counts by the labels of {@link LinkCounts.Item}; a rig adds {@code resent} and {@code unusable}
     */
    public record Link(String end, String address, String endedBy, Map<String, Long> counts) {
        public static final String RIG = "rig";

        Link followedBy(@Nullable Link later) {
            if (later == null) {
                return this;
            }
            Map<String, Long> sums = new LinkedHashMap<>(counts);
            later.counts.forEach((item, count) -> sums.merge(item, count, Long::sum));
            return new Link(later.end, later.address, later.endedBy, sums);
        }
    }

    /** What the validate and navigate stages allocated over some frames. */
    public record Allocation(long frames, long bytes) {}

    /** Packets accepted, rejected and dropped, and what the output queues lost. */
    public record Packets(
            long received,
            long accepted,
            long rejected,
            long dropped,
            Map<String, Long> rejectedByCause,
            long missing,
            long telemetryDropped,
            long recordsDropped) {}

    /**
     * Modes and events. The nominal share is of the scored frames. The misleading share is of frames that claimed
     * nominal mode with an error beyond 5 sigma. A false alarm is a sensor failure or a filter reset with no fault
     * under way or lately ended.
     */
    public record Health(
            Map<String, Long> framesByMode,
            @Nullable Double nominalShare,
            @Nullable Double misleadingShare,
            @Nullable Long misleadingAfterFaults,
            @Nullable Long sensorFailures,
            @Nullable Long filterResets,
            @Nullable Long falseAlarms,
            @Nullable Map<String, Long> events) {}

    /** What came of one injected fault. A time is null if what it measures never happened. */
    public record FaultResponse(
            String target,
            String kind,
            double atS,
            @Nullable Double endS,
            boolean detected,
            @Nullable String detectedBy,
            @Nullable Double detectionS,
            @Nullable Double peakErrorM,
            @Nullable Double recoveryS) {}

    /** A burn as the flight software last estimated it. The components are radial, along-track and cross-track. */
    public record Burn(
            boolean announced,
            double atS,
            double forS,
            @JsonProperty("delta_v_m_s") List<Double> deltaV,
            @JsonProperty("sigma_m_s") List<Double> sigma) {}

    /** An estimate with its standard deviation. */
    public record Estimated(double value, double sigma) {}

    /** One line of the scenario's {@code expect} block. */
    public record Expectation(
            String key, String expected, @Nullable Double actual, boolean met) {}

    /** What the run ran on. */
    public record Platform(String gradnav, String java, String kernel) {
        public static Platform current() {
            return new Platform(
                    Objects.requireNonNullElse(Summary.class.getPackage().getImplementationVersion(), "development"),
                    Runtime.version().toString(),
                    GravityKernel.path());
        }
    }
}
