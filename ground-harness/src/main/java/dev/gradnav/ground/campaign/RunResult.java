package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.score.Summary;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a campaign keeps of one run. It is a line of the journal.
 *
 * @param cause why it failed, or empty
 * @param metrics by the labels of {@link Metric}
 * @param data a description of the data used, by their role
 */
public record RunResult(
        int run,
        Status status,
        String cause,
        Map<String, Double> metrics,
        List<Summary.FaultResponse> faults,
        List<Sample> track,
        Map<String, String> data) {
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

    static RunResult of(int run, Summary summary, List<Sample> track) {
        Map<String, Double> metrics = new LinkedHashMap<>();
        for (Metric metric : Metric.values()) {
            metric.of(summary).ifPresent(value -> metrics.put(metric.label(), value));
        }
        Map<String, String> data = new TreeMap<>();
        summary.data().forEach((role, used) -> data.put(role, used.description()));
        return new RunResult(run, Status.OK, "", metrics, summary.faults(), track, data);
    }

    static RunResult failed(int run, Status status, String cause) {
        return new RunResult(run, status, cause, Map.of(), List.of(), List.of(), Map.of());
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
}
