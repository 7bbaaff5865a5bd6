package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.link.FlightProgram;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.score.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The content of {@code campaign.json}: all that a campaign's results depend on.
 *
 * @param files the SHA-256 of each file that the runs read, by its path
 */
record Manifest(int format, Summary.Platform platform, Campaign campaign, Map<String, String> files) {

    static Manifest of(Campaign campaign, List<Path> inputs) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new InputException(input, "no such file; a path is relative to the file that names it");
            }
            for (Path file : InputFile.filesUnder(input)) {
                hashes.put(file.toString(), InputFile.sha256(file));
            }
        }
        for (Path file : campaign.program().map(FlightProgram.Command::files).orElse(List.of())) {
            hashes.put(file.normalize().toString(), InputFile.sha256(file));
        }
        return new Manifest(Campaign.FORMAT, Summary.Platform.current(), campaign, hashes);
    }

    static Manifest read(Path file) {
        try {
            JsonNode json = Json.MAPPER.readTree(file.toFile());
            Json.requireFormat(file, json, Campaign.FORMAT);
            if (json.path("campaign") instanceof ObjectNode campaign) {
                // Earlier releases had no such keys.
                Stream.of("flight_program", "bisect")
                        .filter(key -> !campaign.has(key))
                        .forEach(campaign::putArray);
            }
            return Json.MAPPER
                    .readerFor(Manifest.class)
                    .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .readValue(json);
        } catch (IOException e) {
            throw new InputException(file, "is damaged; restore it, or choose another folder");
        }
    }

    /** How this differs from another in what would be flown or judged, in words. */
    Optional<String> differenceFrom(Manifest other) {
        JsonNode mine = Json.MAPPER.valueToTree(campaign);
        JsonNode theirs = Json.MAPPER.valueToTree(other.campaign);
        List<String> changes = new ArrayList<>();
        // Key by key, since another release may have written them in another order.
        Optional.of(changedKeys(other))
                .filter(keys -> !keys.isEmpty())
                .ifPresent(keys -> changes.add("the scenario's " + keys));
        mine.fieldNames().forEachRemaining(key -> {
            // As text, since the order of a sweep's keys numbers the runs. The base shows in the files.
            if (!key.equals("base")
                    && !key.equals("scenario")
                    && !mine.path(key).toString().equals(theirs.path(key).toString())) {
                changes.add(key);
            }
        });
        if (changes.isEmpty()) {
            Stream.concat(files.keySet().stream(), other.files.keySet().stream())
                    .filter(path -> !Objects.equals(files.get(path), other.files.get(path)))
                    .findFirst()
                    .ifPresent(path -> changes.add("the file " + path));
        }
        return changes.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", changes));
    }

    private String changedKeys(Manifest other) {
        return new ScenarioReader("scenario", campaign.scenario())
                .scenario().changesFrom(new ScenarioReader("scenario", other.campaign.scenario()).scenario()).stream()
                        .map(change -> change.substring(0, change.indexOf('=')))
                        .collect(Collectors.joining(" and "));
    }
}
