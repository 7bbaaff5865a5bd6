package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.api.Simulation;
import dev.gradnav.ground.scenario.Bounds;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits that scenarios and campaigns share. */
class LimitsTest {
    @TempDir
    private Path temp;

    @Test
    void aRunFailsTheLimitsThatMeasuredNothing() throws IOException {
        Cli run = Cli.run(
                "run",
                Cli.shortScenario(temp),
                "--out",
                temp.resolve("out"),
                "--set",
                "expect={recovery_s: 1e9, detection_s: 1e9, position_max_m: 1, latency_max_us: 1e9,"
                        + " stars_per_orbit: {at_least: 1}, within_3_sigma: {at_least: 2}}");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "expect.recovery_s wants at most 1000000000, and got no value",
                        "expect.detection_s wants at most 1000000000, and got no value",
                        "expect.position_max_m wants at most 1,",
                        "expect.within_3_sigma wants at least 2,")
                .doesNotContain("expect.latency_max_us", "expect.stars_per_orbit");
        assertThat(new Bounds(0.0, null).admit(Double.NaN)).isFalse();
    }

    @Test
    void everyFormOfALimitIsSavedAsItWasMeant() {
        Scenario stated = new ScenarioReader("test", """
            expect: {position_rms_m: 5, least_effect_m: 2, mean_nees: [1, 4], nominal_share: {at_least: 0.9},
              faults_detected: {at_most: 0}}
            """).scenario();
        assertThat(stated.toStatedYaml()).contains("position_rms_m: 5\n", "least_effect_m: 2\n");
        assertThat(new ScenarioReader("saved", stated.toStatedYaml()).scenario().changesFrom(stated))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"nominal_share=0.9", "mean_nees=[4, 1]", "mean_nees={}", "mean_nees={at_mots: 3}", "mean_nees=nan"
            })
    void anUnclearLimitIsRefused(String limit) {
        Cli.run("check", Cli.BASELINE, "--set", "expect." + limit).refused("{at_least: N}");
    }

    @Test
    void aCampaignFailsALimitThatSomeOfItsRunsCouldNotMeasure() throws IOException {
        Cli campaign = fly("""
            seeds: [1, 2, 3]
            expect: {detection_s: {max: 1e6}}
            cases:
              none: {}
              seen: {faults: [{target: refraction, kind: outage, at_s: 3000}]}
              some: {faults: [{target: link, kind: duplicate, at_s: 3000, for_s: 30, probability: 0.2}]}
            """);
        JsonNode groups = Cli.summary(temp.resolve("out")).get("groups");
        assertThat(groups.findValuesAsText("met")).containsExactly("false", "true", "false");
        assertThat(groups.at("/2/expectations/0/blame/runs").asInt()).isBetween(1, 2);
        assertThat(campaign.out()).contains("FAILED: some: max detection_s wants at most 1000000, and got no value");
    }

    @Test
    void aFailedCampaignCountsItsRunsAndNamesTheirSeedsAndKeys() throws IOException {
        Cli campaign = fly("""
            seeds: [4, 7, 9]
            cases: {strict: {expect.position_rms_m: 0.1, expect: {stars_per_orbit: {at_least: 1e6}}}}
            """);
        assertThat(campaign.status()).isEqualTo(1);
        assertThat(campaign.out())
                .contains(
                        "strict: the scenario's expect block wants no failure in any run, and got 3. In 3 of 3 runs"
                                + " (seeds 4, 7, 9): expect.position_rms_m. To repeat seed 4: ./gradnav run ",
                        "median stars_per_orbit wants at least 1000000");
        assertThat(Campaigns.rows(temp.resolve("out")).get(0))
                .containsEntry("failed_keys", "expect.position_rms_m")
                .containsEntry("expectations_failed", "1");
        assertThat(Files.readAllLines(temp.resolve("out/runs.csv")).get(0))
                .contains(",burns_detected,cause,failed_keys,");
    }

    @Test
    void theClockRunsOnlyForALimitThatNeedsIt() throws IOException {
        fly("""
            seeds: [1]
            cases:
              stopped: {}
              campaign: {expect: {latency_p50_us: 0}}
              scenario: {flight.deadline_ms: 0.001, expect.deadline_misses: 0}
            """);
        List<Map<String, String>> rows = Campaigns.rows(temp.resolve("out"));
        assertThat(rows.get(0)).containsEntry("latency_max_us", "").containsEntry("deadline_misses", "");
        assertThat(rows)
                .extracting(row -> row.get("position_rms_m"))
                .containsOnly(rows.get(0).get("position_rms_m"));
        assertThat(Double.parseDouble(rows.get(1).get("latency_p50_us"))).isPositive();
        assertThat(Cli.summary(temp.resolve("out")).findValuesAsText("met")).containsExactly("false", "false");
        assertThat(Simulation.load(Cli.shortScenario(temp))
                        .set("expect.latency_max_us", 0)
                        .fly()
                        .expectationsMet())
                .isFalse();
    }

    private Cli fly(String campaign) throws IOException {
        return Cli.run("campaign", Campaigns.file(temp, campaign), "--out", temp.resolve("out"));
    }
}
