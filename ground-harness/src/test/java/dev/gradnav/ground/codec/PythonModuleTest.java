package dev.gradnav.ground.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.KeyFile;
import dev.gradnav.ground.format.PacketJson;
import dev.gradnav.ground.format.Resource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python module against the Java codec, and against both ends of the Java link, on loopback. */
@Tag("python")
class PythonModuleTest {
    @TempDir
    Path temp;

    @BeforeEach
    void writeModule() throws IOException {
        Files.writeString(temp.resolve("gradnav_packets.py"), PythonModule.text());
        for (String script : List.of("check_module.py", "link_end.py")) {
            Files.writeString(temp.resolve(script), Resource.text(PythonModuleTest.class, script));
        }
    }

    @Test
    void agreesWithJavaOnEveryLayoutAndKeepsLockstepThroughLosses() throws IOException {
        Path key = Files.writeString(temp.resolve("key"), " a key of sixteen bytes or more\n");
        Files.write(
                temp.resolve("samples.jsonl"),
                Samples.all().stream().map(packet -> sample(packet, key)).toList());
        try (Child python = python("check_module.py")) {
            python.succeeds();
        }
    }

    @Test
    void aRigThatLosesPacketsGetsTheSolutionsOfOneProcess() throws IOException {
        Path scenario = denseScenario();
        Path measurements = measure(scenario);
        Path out = temp.resolve("linked");
        try (Child flight = new Child(temp, "flight", scenario, "--listen", 0, "--out", out);
                Child rig = python("link_end.py", "rig", measurements, flight.port())) {
            rig.succeeds();
            flight.succeeds();
            assertThat(rig.log()).contains("21 solutions");
        }
        assertThat(Cli.solutions(out)).isEqualTo(Cli.solutions(temp.resolve("direct")));
    }

    @Test
    void aFlightGetsEveryPacketOfTheSimulator() throws IOException {
        Path scenario = denseScenario();
        Path sheet = Files.writeString(
                temp.resolve("upload.txt"),
                Cli.run("upload", scenario).succeeded().out());
        try (Child flight = python("link_end.py", "flight", measure(scenario), sheet)) {
            Cli.run("sensors", scenario, "--to", flight.port(), "--wait", 30).succeeded();
            flight.succeeds();
        }
    }

    /** Its frames need several bursts each. */
    private Path denseScenario() throws IOException {
        return Files.writeString(
                temp.resolve("dense.yaml"),
                Cli.SHORT.replace("7200", "600").replace("3600", "0") + "sensors: {period_s: 0.5}\n");
    }

    private Path measure(Path scenario) throws IOException {
        Cli.fly(scenario, temp.resolve("direct"));
        return Files.writeString(
                temp.resolve("measurements"),
                Cli.run("packets", temp.resolve("direct"), "--only", "sensor")
                        .succeeded()
                        .out());
    }

    private Child python(String script, Object... args) throws IOException {
        return Child.program(
                temp, Map.of(), Stream.concat(Stream.of("python3", "-u", temp.resolve(script)), Arrays.stream(args)));
    }

    private static String sample(Packet packet, Path key) {
        ObjectNode json = Json.MAPPER.createObjectNode().put("hex", Samples.hex(packet));
        json.set("packet", PacketJson.of(packet));
        if (packet.layout().fields().contains(CommandFields.MAC)) {
            json.put("signed", Samples.hex(KeyFile.key(key).sign(packet, 77)));
        }
        return json.toString();
    }
}
