package dev.gradnav.ground;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Campaign files and their results, for tests. */
public final class Campaigns {
    private Campaigns() {}

    /** Writes a campaign on the short scenario. */
    public static Path file(Path folder, String yaml) throws IOException {
        Cli.shortScenario(folder);
        return Files.writeString(folder.resolve("campaign.yaml"), "scenario: short.yaml\n" + yaml);
    }

    public static List<Map<String, String>> rows(Path folder) throws IOException {
        try (CSVParser table = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(folder.resolve("runs.csv")))) {
            return table.stream().map(CSVRecord::toMap).toList();
        }
    }

    /** The lines in the journal of an unsharded campaign. */
    public static List<String> journal(Path folder) {
        try {
            return Files.readString(folder.resolve("journal/shard-1-of-1.jsonl"))
                    .lines()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
