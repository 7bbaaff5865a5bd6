package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.JUnitFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JUnitTest {
    @TempDir
    private Path temp;

    @Test
    void aRunPassesFailsOrErrsAndNeverKeepsAnEarlierPass() throws IOException {
        Path scenario = Cli.shortScenario(temp);
        Path out = temp.resolve("out");
        Path xml = out.resolve("ci/junit.xml");
        Cli.run("run", scenario, "--out", out, "--junit", xml, "--set", "seed=x")
                .refused("seed is x");
        Cli.run("run", scenario, "--out", out, "--junit", xml).succeeded();
        assertThat(JUnitFile.cases(xml).get("seed 1")).startsWith("system-out: Position error");

        Cli.run("run", scenario, "--out", out, "--junit", xml, "--set", "\u0001<=1")
                .refused("unknown key");
        assertThat(JUnitFile.cases(xml).get("gradnav run"))
                .startsWith("error: ")
                .contains("U+0001<");

        Cli failed = Cli.run(
                "run",
                scenario,
                "--junit=" + xml,
                "--out",
                out,
                "--set",
                "name=it's <&>",
                "--set",
                "expect.mean_nees=0");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(JUnitFile.cases(xml).get("seed 1"))
                .startsWith("failure: expect.mean_nees wants at most 0")
                .endsWith(" --set 'name=it'\\''s <&>' --set expect.mean_nees=0")
                .doesNotContain("--junit");
    }

    @Test
    void aFileThatCannotBeWrittenIsRefusedBeforeTheFlight() throws IOException {
        Path scenario = Cli.shortScenario(temp);
        Path out = temp.resolve("out");
        Cli.run("run", scenario, "--out", out, "--junit", scenario.resolve("a.xml"))
                .refused("cannot be written");
        Cli.run("run", scenario, "--out", out, "--junit", scenario).refused("is not a JUnit report");
        Cli.run("run", scenario, "--out", out, "--junit", temp).refused("is not a JUnit report");
        Cli.run("run", scenario, "--out", out, "--junit", out.resolve("summary.json"))
                .refused("ends in .xml");
        Cli.run("sensors", scenario, "--junit", temp.resolve("a.xml")).refused("add --out");
        assertThat(out).doesNotExist();
        assertThat(scenario).hasContent(Cli.SHORT);
    }

    @Test
    void aCampaignHasACaseForEachRunAndEachLimit() throws IOException {
        Path file = Campaigns.file(temp, """
            seeds: [1, 2]
            cases:
              "<a> & b": {expect.position_rms_m: 0.1, expect: {position_max_m: {max: 1}, mean_nees: 1000}}
              low: {truth.orbit.semi_major_axis_km: 6400}
            """);
        Path out = temp.resolve("out");
        Path xml = temp.resolve("junit.xml");
        Cli.run("campaign", file, "--out", out, "--shard", "1/4", "--junit", xml);
        assertThat(JUnitFile.cases(xml).values())
                .extracting(outcome -> outcome.substring(0, outcome.indexOf(':')))
                .containsExactly("failure", "skipped", "skipped");
        Cli.run("merge", out, "--partial", "--out", temp.resolve("part"), "--junit", xml);
        assertThat(JUnitFile.cases(xml).get("every run is flown")).startsWith("error: Runs that are missing: 3.");

        Cli.run("campaign", file, "--out", out, "--junit", xml);
        Map<String, String> cases = JUnitFile.cases(xml);
        assertThat(cases).hasSize(6);
        assertThat(cases.get("<a> & b: seed 2"))
                .startsWith("failure: expect.position_rms_m")
                .contains("./gradnav run ", "--seed 2");
        assertThat(cases.get("low: seed 1")).startsWith("error: bad_input").contains("./gradnav run ");
        assertThat(cases.get("<a> & b: max position_max_m"))
                .startsWith("failure: ")
                .contains("./gradnav campaign ", "./gradnav run ");
        assertThat(cases.get("<a> & b: median mean_nees")).startsWith("system-out: ");
    }
}
