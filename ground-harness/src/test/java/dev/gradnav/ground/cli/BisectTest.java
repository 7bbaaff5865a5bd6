package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.JUnitFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BisectTest {
    @TempDir
    private Path temp;

    @Test
    void aDetectionIsBracketedAndAKilledSearchGoesOn() throws IOException {
        String campaign = """
            seeds: [1, 2]
            set: {faults: [{target: gradiometer, kind: bias_step, at_s: 4000, for_s: 600}]}
            bisect: {key: faults.0.size_e, range: [0.001, 10], scale: log, tolerance: 2, scan: 2, find: detection}
            """;
        fly(campaign).succeeded();
        JsonNode found = bisect(0);
        assertThat(found.at("/interval/outcome").asText()).isEqualTo("bracketed");
        assertThat(Cli.number(found, "interval.at") / Cli.number(found, "interval.before"))
                .isBetween(1.1, 3.0);
        List<Map<String, String>> rows = Campaigns.rows(temp.resolve("out"));
        assertThat(Cli.number(found, "undetected.harm_m"))
                .isPositive()
                .isEqualTo(rows.stream()
                        .filter(row -> row.get("detected").equals("0"))
                        .mapToDouble(row -> Double.parseDouble(row.get("harm_m")))
                        .max()
                        .orElseThrow());

        Files.write(
                temp.resolve("out/journal/shard-1-of-1.jsonl"),
                Campaigns.journal(temp.resolve("out")).subList(0, 3));
        assertThat(fly(campaign).succeeded().err()).contains("going on from 3 runs");
        assertThat(Campaigns.rows(temp.resolve("out"))).isEqualTo(rows);
        assertThat(bisect(0)).isEqualTo(found);

        fly(campaign.replace("tolerance: 2", "tolerance: 1")).refused("changed in bisect");
        Cli.run("campaign", Campaigns.file(temp, campaign), "--shard", "1/2", "--out", temp.resolve("part"))
                .refused("--shard cannot divide");
        Cli.run("merge", temp.resolve("out"), "--out", temp.resolve("part")).refused("has no shards");
    }

    @Test
    void anEventThatComesWithoutTheFaultIsNoDetection() throws IOException {
        Cli campaign = fly("""
            seeds: [1]
            set:
              faults:
                - {target: link, kind: duplicate, at_s: 0, probability: 0.5}
                - {target: link, kind: reorder, at_s: 4000, for_s: 600}
            bisect: {key: faults.1.probability, range: [0, 1e-9], scan: 2, find: detection}
            """);
        assertThat(Campaigns.rows(temp.resolve("out")))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row)
                        .containsEntry("faults_detected", "2")
                        .containsEntry("detected", "0")
                        .containsEntry("harm_m", "0"));
        assertThat(campaign.status()).isEqualTo(1);
        assertThat(campaign.out()).contains("FAILED: all runs: The range does not bracket the answer");
    }

    @Test
    void aLimitsFailureIsBracketedAndARangeTheWrongWayRoundIsToldOf() throws IOException {
        Cli campaign = fly("""
            seeds: [1, 2]
            bisect: {key: sensors.refraction.field_of_view_deg, tolerance: 3, scan: 2, find: failure}
            expect: {stars_per_orbit: {min: {at_least: 30}}}
            cases:
              narrower: {bisect: {range: [10, 1]}}
              wider: {bisect: {range: [1, 10], must_bracket: false}}
            """).succeeded();
        JsonNode found = bisect(0);
        assertThat(found.get("failed_keys").toString()).contains("min stars_per_orbit");
        for (String end : List.of("before", "at")) {
            List<Double> stars = Campaigns.rows(temp.resolve("out")).stream()
                    .filter(row -> row.get("case").equals("narrower")
                            && Double.parseDouble(row.get("bisect_value")) == Cli.number(found, "interval." + end))
                    .map(row -> Double.parseDouble(row.get("stars_per_orbit")))
                    .toList();
            assertThat(stars).hasSize(2);
            assertThat(stars.stream().allMatch(count -> count >= 30)).isEqualTo(end.equals("before"));
        }
        assertThat(campaign.out())
                .contains("wider: The range does not bracket", "not monotonic: the limits hold again at 10");
        assertThat(JUnitFile.cases(temp.resolve("junit.xml")).values()).allMatch(text -> text.startsWith("system-out"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        key: duration_s, range: [1, 2]                               | bisect has no find
        key: duration_s, range: [1, 2], find: failure                | needs a limit to fail
        key: duration_s, range: [1, 2], find: detection              | there is no such fault
        key: duration, range: [1, 2], find: failure                  | did you mean duration_s
        key: duration_s, range: [1, 1], find: failure                | two different values
        key: duration_s, range: [0, 1], scale: log, find: failure    | on one side of zero
        key: duration_s, range: [1, 9], tolerance: 1e-9, find: failure | widen the tolerance
        key: flight.differencing_interval, range: [1, 9], find: failure | a whole tolerance
        """)
    void aBadBlockIsRefused(String block, String message) throws IOException {
        fly("seeds: [1]\nbisect: {" + block + "}").refused("campaign.yaml:3", message);
        assertThat(temp.resolve("out")).doesNotExist();
    }

    private JsonNode bisect(int group) throws IOException {
        return Cli.summary(temp.resolve("out")).get("groups").get(group).get("bisect");
    }

    private Cli fly(String campaign) throws IOException {
        return Cli.run(
                "campaign",
                Campaigns.file(temp, campaign),
                "--out",
                temp.resolve("out"),
                "--junit",
                temp.resolve("junit.xml"));
    }
}
