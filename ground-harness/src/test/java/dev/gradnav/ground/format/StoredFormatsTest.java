package dev.gradnav.ground.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored must open in every later version. The samples are a short flight in format version 1. */
class StoredFormatsTest {
    private static final Path SAMPLE = Path.of("src/test/resources/format-1");

    @Test
    void aRecordingReplaysToItsOwnSolutions(@TempDir Path temp) throws IOException {
        assertThat(Cli.run("replay", SAMPLE, "--out", temp).succeeded().err())
                .contains("solutions differ from the recorded ones");
        List<String> stored = Cli.solutions(SAMPLE);
        assertThat(Cli.solutions(temp)).hasSameSizeAs(stored).hasSize(11);
        assertThat(Json.MAPPER
                        .readTree(Cli.solutions(temp).get(10))
                        .at("/position_m/0")
                        .asDouble())
                .isCloseTo(
                        Json.MAPPER.readTree(stored.get(10)).at("/position_m/0").asDouble(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1"})
    void aKilledFlightGoesOnFromItsCheckpoint(String version, @TempDir Path temp) throws IOException {
        Path sample = SAMPLE.resolveSibling(version).resolve("killed-flight");
        Path out = temp.resolve("flight");
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.toList()) {
                Files.copy(file, out.resolve(sample.relativize(file)));
            }
        }
        Path scenario = sample.resolve("scenario.yaml").toAbsolutePath();
        try (Child flight = new Child(temp, "flight", scenario, "--listen", 0, "--out", out)) {
            Cli.run("sensors", scenario, "--to", flight.port()).succeeded();
            flight.succeeds();
        }
        assertThat(out.resolve("events.jsonl")).content().contains("restarted").doesNotContain("checkpoint_refused");
        assertThat(Cli.number(Cli.summary(out), "accuracy.mean_nees")).isBetween(0.1, 9.0);
        assertThat(Cli.summary(out).get("complete").asBoolean()).isTrue();
        Cli.run("replay", out, "--out", temp.resolve("again")).succeeded();
    }

    @Test
    void aCampaignsFolderOpens(@TempDir Path temp) throws IOException {
        Cli.run("merge", SAMPLE.resolve("campaign"), "--out", temp).succeeded();
        assertThat(Files.readAllLines(temp.resolve("runs.csv"))).hasSize(3);
        assertThat(Campaigns.rows(temp))
                .zipSatisfy(
                        Campaigns.rows(SAMPLE.resolve("campaign")),
                        (now, then) -> assertThat(now).containsAllEntriesOf(then));
    }

    @Test
    void aCalibrationAndMeasurementsLoad() throws IOException {
        assertThat(CalibrationFile.read(SAMPLE.resolve("calibration.json"))
                        .components()
                        .get("yy")
                        .biasE())
                .isCloseTo(-755.26, within(0.5));
        double[] stored = cells(Files.readString(SAMPLE.resolve("measurements.csv")));
        for (Path source : List.of(SAMPLE, SAMPLE.resolve("measurements.csv"))) {
            assertThat(cells(Cli.run("measurements", source).succeeded().out())).containsExactly(stored, within(1e-9));
        }
    }

    private static double[] cells(String csv) {
        return csv.lines()
                .skip(1)
                .flatMap(line -> Stream.of(line.split(",")))
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void aCheckpointRestores() throws IOException {
        try (RecordingReader reader = new RecordingReader(SAMPLE.resolve("recording.bin"))) {

            NavigationLoop navigator = new NavigationLoop(reader.upload(), packet -> {});
            navigator.restore(Files.readAllBytes(SAMPLE.resolve("checkpoint.bin")));
            assertThat(navigator.nextFrame()).isEqualTo(11);
        }
    }
}
