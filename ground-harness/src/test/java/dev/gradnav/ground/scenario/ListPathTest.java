package dev.gradnav.ground.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.InputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListPathTest {
    private final ScenarioReader reader = new ScenarioReader("test", """
        faults:
          - {target: link, kind: drop, at_s: 10, for_s: 5}
          - {target: gradiometer, kind: bias_step, at_s: 20}
        burns: [{at_s: 30, delta_v_m_s: [0, 1, 0]}]
        truth.attitude.slews: [{at_s: 900, for_s: 120, angle_deg: 60, axis: [0, 0, 1]}]
        """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        faults.1.size_e=0.5                 | at_s: 20, size_e: 0.5, component: all}
        faults.1.for_s=60                   | at_s: 20, for_s: 60, size_e: 5
        faults.0.for_s=null                 | at_s: 10, probability: 0.1}
        faults.0=null                       | faults=[{target: gradiometer
        burns.0.delta_v_m_s.1=-2            | delta_v_m_s: [0, -2, 0]
        truth.attitude.slews.0.angle_deg=10 | angle_deg: 10,
        """)
    void aNameReachesIntoAList(String assignment, String result) {
        Scenario before = reader.scenario();
        assertThat(reader.set(assignment).scenario().changesFrom(before))
                .singleElement()
                .asString()
                .contains(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        faults.2.at_s=1            | there is no faults.2.at_s, since faults is numbered from 0 to 1
        faults.size_e=1            | write such as faults.0.at_s
        faults.0.size_e=1          | faults.0.size_e: unknown key size_e for drop; it takes
        faults.0.probability=2     | probability is 2, but must be a number from 0 to 1
        faults.0=3                 | it holds keys
        faults.0.at_s.0=3          | faults.0.at_s is a single value
        burns.0.delta_v_m_s.3=1    | burns.0.delta_v_m_s is numbered from 0 to 2
        burns.0.delta_v_m_s.1=null | must be a list of 3
        burns.0.delta_v.1=1        | has no list called delta_v
        """)
    void aNameThatMissesIsRefused(String assignment, String message) {
        assertThatThrownBy(() -> reader.set(assignment))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCampaignReachesIntoTheFaultOfItsCase(@TempDir Path temp) throws IOException {
        String campaign = """
            seeds: [1]
            sweep: {faults.0.size_e: [7]}
            disperse: {faults.0.at_s: {integer: [1234, 1234]}}
            cases:
              step: {faults: [{target: gradiometer, kind: bias_step, at_s: 0}], faults.0.for_s: 600}
            """;
        Path out = temp.resolve("out");
        Cli.run("campaign", Campaigns.file(temp, campaign + "  bare: {}"), "--out", out)
                .refused("campaign.yaml:3: there is no faults.0.size_e, since faults is empty");
        Cli.run("campaign", Campaigns.file(temp, campaign.replace("faults.0.at_s", "faults")), "--out", out)
                .refused("faults would replace faults.0.size_e");
        Cli.run("campaign", Campaigns.file(temp, campaign), "--out", out).succeeded();
        JsonNode worst = Cli.summary(out).at("/worst/0");
        assertThat(worst.get("command").asText()).contains("at_s: 1234, for_s: 600, size_e: 7,");
    }
}
