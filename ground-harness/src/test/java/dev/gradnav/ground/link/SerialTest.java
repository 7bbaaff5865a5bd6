package dev.gradnav.ground.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lockstep over pseudo-terminals. */
@Tag("python")
class SerialTest {
    @TempDir
    Path temp;

    @Test
    void noiseAndAPulledCableChangeNoEstimate() throws IOException {
        Path scenario = Cli.shortScenario(temp);
        JsonNode direct = Cli.fly(scenario, temp.resolve("direct"));
        Path near = temp.resolve("near");
        Path far = temp.resolve("far");
        try (Child cable = Child.program(
                temp,
                Map.of(),
                Stream.of("python3", "ground-harness/src/test/resources/cable.py", near, far, 1e-4, 2))) {
            cable.awaitLog("(plugged in)");
            try (Child flight = new Child(
                    temp,
                    "flight",
                    scenario,
                    "--listen",
                    "serial:" + far + ":921600",
                    "--out",
                    temp.resolve("flight"))) {
                flight.awaitLog("(listening)");
                Cli.run("sensors", scenario, "--to", "serial:" + near + ":921600", "--wait", 60)
                        .succeeded();
                flight.succeeds();
            }
        }
        JsonNode flown = Cli.summary(temp.resolve("flight"));
        assertThat(temp.resolve("flight/estimate.oem")).hasSameBinaryContentAs(temp.resolve("direct/estimate.oem"));
        assertThat(Cli.number(flown, "packets.accepted")).isEqualTo(Cli.number(direct, "packets.accepted"));
        assertThat(Cli.number(flown, "link.counts.damaged")).isPositive();
        assertThat(Cli.number(flown, "link.counts.disconnections")).isEqualTo(1);
    }
}
