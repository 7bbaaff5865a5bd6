package dev.gradnav.ground.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    @TempDir
    Path temp;

    @Test
    void aKeyLeftOutTakesTheBaselinesValue() throws IOException {
        assertThat(read("").toYaml())
                .isEqualTo(new ScenarioReader(Cli.BASELINE).scenario().toYaml());
    }

    @Test
    void defaultsFollowTheKeysTheyDependOn() throws IOException {
        Scenario scenario = read(
                "sensors: {period_s: 2, refraction: {period_s: 5, noise_arcsec: 3}, gradiometer: {white_noise_e: 0}}");
        assertThat(scenario.get(Keys.GRADIOMETER.period())).isEqualTo(2);
        assertThat(scenario.get(Keys.REFRACTION.period())).isEqualTo(5);
        assertThat(scenario.get(Keys.ASSUMED_REFRACTION_NOISE)).isEqualTo(3);
        assertThat(scenario.get(Keys.ASSUMED_WHITE_NOISE)).containsOnly(0.001);
    }

    @Test
    void aPathIsRelativeToWhereItWasTyped() throws IOException {
        Path file = Files.writeString(temp.resolve("s.yaml"), "truth: {gravity: {model: a.gfc}}");
        Scenario scenario =
                new ScenarioReader(file).set("flight.gravity.model=b.gfc").scenario();
        assertThat(scenario.get(Keys.TRUTH_GRAVITY).file()).isEqualTo(temp.resolve("a.gfc"));
        assertThat(scenario.get(Keys.FLIGHT_GRAVITY).file())
                .isEqualTo(Path.of("b.gfc").toAbsolutePath());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsReadsTheSame(String encoding) throws IOException {
        Path file = Files.write(
                temp.resolve("s.yaml"),
                "\uFEFFname: Zoë\r\nflight:\r\n  process_noise_m2_s3: 1.0D-07\r\n".getBytes(encoding));
        Scenario scenario = new ScenarioReader(file).scenario();
        assertThat(scenario.get(Keys.NAME)).isEqualTo("Zoë");
        assertThat(scenario.get(Keys.PROCESS_NOISE)).isEqualTo(1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-03-01T12:00:00Z",
                "2020-03-01 12:00",
                "2020-03-01T13:00:00.000+01:00",
                "2020-03-01 12:00:00 UTC"
            })
    void aDateMayBeSpeltSeveralWays(String text) throws IOException {
        assertThat(read("start: " + text).get(Keys.START)).hasToString("2020-03-01T12:00:00Z");
    }

    @Test
    void theManualListsEveryKeyAndNoOther() throws IOException {
        List<String> documented = Pattern.compile("(?m)^\\| `([a-z_.0-9]+)` \\|")
                .matcher(Files.readString(Cli.ROOT.resolve("docs/scenario.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(documented)
                .containsExactlyInAnyOrderElementsOf(
                        Keys.all().stream().map(Key::path).toList());
    }

    private Scenario read(String yaml) throws IOException {
        return new ScenarioReader(Files.writeString(temp.resolve("s.yaml"), yaml)).scenario();
    }
}
