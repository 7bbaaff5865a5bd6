package dev.gradnav.ground.compare;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.YamlValue;
import dev.gradnav.ground.stored.ResultFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * One side of a comparison.
 *
 * @param json its {@code summary.json} or {@code bench.json}; missing for a campaign's table alone
 */
record ResultFolder(Path path, Kind kind, JsonNode json) {
    static final String RUNS = "runs.csv";

    private static final String BENCH = "bench.json";
    private static final int NEWEST_FORMAT = 1;
    private static final int MAX_MEGABYTES = 256;

    /** What a folder holds. */
    enum Kind {
        RUN,
        CAMPAIGN,
        BENCHMARK
    }

    static ResultFolder open(Path path) {
        if (!Files.isDirectory(path)) {
            throw new InputException(
                    path,
                    (Files.exists(path) ? "is a file" : "no such folder")
                            + "; give the folder of a run, a campaign or a benchmark");
        }
        if (Files.exists(path.resolve(BENCH))) {
            return new ResultFolder(path, Kind.BENCHMARK, read(path.resolve(BENCH)));
        }
        Path file = path.resolve(ResultFiles.SUMMARY);
        JsonNode summary = Files.exists(file) ? read(file) : MissingNode.getInstance();
        if (Files.exists(path.resolve(RUNS))) {
            return new ResultFolder(path, Kind.CAMPAIGN, summary);
        }
        if (Files.exists(path.resolve("campaign.json"))) {
            throw new InputException(
                    path,
                    "is a campaign with no " + RUNS + " yet; let it finish, or gather its runs so far with gradnav"
                            + " merge FOLDER --partial --out DIR");
        }
        if (summary.has("seed") && summary.has("health")) {
            return new ResultFolder(path, Kind.RUN, summary);
        }
        throw new InputException(
                path,
                "is not the folder of a run, a campaign or a benchmark; give one that gradnav run, campaign or bench"
                        + " wrote");
    }

    static JsonNode read(Path file) {
        try {
            JsonNode json = Json.MAPPER.readTree(InputFile.text(file, MAX_MEGABYTES));
            if (json.isObject()) {
                Json.requireFormat(file, json, NEWEST_FORMAT);
                return json;
            }
        } catch (JsonProcessingException e) {
            // The message below serves for any damage.
        }
        throw new InputException(file, "its JSON is damaged; restore it, or make the folder again");
    }

    /** A number of some JSON, or NaN if it is missing or null. */
    static double number(JsonNode json, String pointer) {
        JsonNode value = json.at(pointer);
        return value.isNumber() && Double.isFinite(value.asDouble()) ? value.asDouble() : Double.NaN;
    }

    /** The scenario's values by their dotted keys. It is read as plain YAML, since another release has other keys. */
    Map<String, String> scenario() {
        Map<String, String> keys = new LinkedHashMap<>();
        Path file = path.resolve(ResultFiles.SCENARIO);
        if (Files.exists(file)) {
            flatten("", YamlValue.read(file).data(), keys);
        }
        return keys;
    }

    String name() {
        return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "");
    }

    private static void flatten(String prefix, JsonNode section, Map<String, String> keys) {
        for (Map.Entry<String, JsonNode> entry : section.properties()) {
            if (entry.getValue().isObject()) {
                flatten(prefix + entry.getKey() + ".", entry.getValue(), keys);
            } else {
                keys.put(prefix + entry.getKey(), YamlValue.print(entry.getValue()));
            }
        }
    }
}
