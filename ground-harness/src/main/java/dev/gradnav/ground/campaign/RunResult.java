package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.score.FaultWatch;
import dev.gradnav.ground.score.RunMetrics;
import dev.gradnav.ground.score.Summary;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign keeps of one run. It is a line of the journal.
 *
 * @param cause why it failed, or empty
 * @param cutShort whether it was scored, but gave no solution for its last frame
 * @param metrics by the labels of {@link Metric}
 * @param unmet the lines of its scenario's {@code expect} block that it failed
 * @param fault what the fault did whose detection a bisection looks for; null in any other run
 * @param data a description of the data used, by their role
 */
public record RunResult(
        int run,
        Status status,
        String cause,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean cutShort,
        Map<String, Double> metrics,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Summary.Expectation> unmet,
        List<Summary.FaultResponse> faults,
        @JsonInclude(JsonInclude.Include.NON_NULL) FaultWatch.@Nullable Comparison fault,
        List<Sample> track,
        Map<String, String> data) {

    public RunResult {
        unmet = Objects.requireNonNullElse(unmet, List.of());
    }

    /** How a run ended. */
    public enum Status {
        @JsonProperty("ok")
        OK,
        @JsonProperty("bad_input")
        BAD_INPUT,
        @JsonProperty("timed_out")
        TIMED_OUT,
        @JsonProperty("crashed")
        CRASHED
    }

    /** The position's error at one of some evenly spaced times, numbered from zero. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"point", "time_s", "error_m", "sigma_m", "nees"})
    public record Sample(int point, double timeS, double errorM, double sigmaM, double nees) {}

    static RunResult of(
            RunRequest request,
            Summary summary,
            RunMetrics measured,
            Optional<FaultWatch.Comparison> fault,
            List<Sample> track) {
        Map<String, Double> metrics = new LinkedHashMap<>();
        for (Metric metric : Metric.values()) {
            if (request.timed() || !metric.needsClock()) {
                measured.find(metric).ifPresent(value -> metrics.put(metric.label(), value));
            }
        }
        Map<String, String> data = new TreeMap<>();
        summary.data().forEach((role, used) -> data.put(role, used.description()));
        List<Summary.Expectation> unmet =
                summary.expectations().stream().filter(each -> !each.met()).toList();
        return new RunResult(
                request.run(),
                Status.OK,
                "",
                !summary.complete(),
                metrics,
                unmet,
                summary.faults(),
                fault.orElse(null),
                track,
                data);
    }

    static RunResult failed(int run, Status status, String cause) {
        return new RunResult(run, status, cause, false, Map.of(), List.of(), List.of(), null, List.of(), Map.of());
    }

    public static RunResult fromJson(String json) throws IOException {
        return Json.MAPPER.readValue(json, RunResult.class);
    }

    public String toJson() {
        return Json.MAPPER.valueToTree(this).toString();
    }

    Optional<Double> find(Metric metric) {
        return Optional.ofNullable(metrics.get(metric.label()));
    }

    List<String> failedKeys() {
        return unmet.stream().map(Summary.Expectation::key).distinct().toList();
    }

    /** Whether a metric has a meaning for this run, so that a missing value is a failure to measure it. */
    boolean shouldHave(Metric metric) {
        return switch (metric.trait()) {
            case OF_FAULTS -> !faults.isEmpty();
            case AFTER_FAULTS -> !faults.isEmpty() && faults.stream().allMatch(fault -> fault.endS() != null);
            case NONE, MORE_IS_BETTER, WALL_TIME -> true;
        };
    }
}
