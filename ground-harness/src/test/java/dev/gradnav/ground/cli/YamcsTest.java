package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real Yamcs, with the configuration that users get, as the ground station of a flight on UDP. */
@Tag("yamcs")
class YamcsTest {
    private final HttpClient http = HttpClient.newHttpClient();
    private String api;

    @Test
    void itDecodesOurTelemetryAndItsCommandIsObeyed(@TempDir Path temp) throws IOException {
        Path scenario = Cli.shortScenario(temp);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        api = "http://127.0.0.1:" + port + "/api/";
        try (Child flight = new Child(
                        temp, "flight", scenario, "--listen", 0, "--pace", 1000, "--out", temp.resolve("run"));
                Child yamcs = Child.program(
                        temp,
                        Map.of("GRADNAV_YAMCS_PORT", "" + port, "GRADNAV_FLIGHT_PORT", flight.port()),
                        Stream.of("config/yamcs/start", temp.resolve("yamcs")))) {
            yamcs.awaitLog("(Link established)");
            yamcs.awaitLog("(started in)");
            assertThat(ask(HttpRequest.newBuilder(
                                    URI.create(api + "mdb/gradnav/parameters/gradnav/solution/velocity_m_s")))
                            .at("/type/arrayInfo/type/unitSet/0/unit")
                            .asText())
                    .isEqualTo("m/s");
            command("subscribe", "{}");
            command("control", "{\"args\": {\"type\": \"refraction\", \"control\": \"inhibit\"}}");
            Cli.run("sensors", scenario, "--to", flight.port()).succeeded();
            flight.succeeds();

            JsonNode sent = Json.MAPPER.readTree(Cli.solutions(temp.resolve("run")).stream()
                    .reduce((earlier, later) -> later)
                    .orElseThrow());
            Child.await(() ->
                    parameter("solution/frame").at("/engValue/uint32Value").asLong()
                            == sent.get("frame").asLong());
            JsonNode position = parameter("solution/position_m");
            for (int axis = 0; axis < 3; axis++) {
                assertThat(position.at("/engValue/arrayValue/" + axis + "/doubleValue")
                                .asDouble())
                        .isEqualTo(sent.at("/position_m/" + axis).asDouble());
            }
            // Yamcs's decoder of CUC time always rounds up to the next millisecond.
            assertThat(Instant.parse(position.get("generationTime").asText())).isEqualTo("2015-12-05T14:00:00.001Z");
            assertThat(parameter("health/controls")
                            .at("/engValue/arrayValue/1/stringValue")
                            .asText())
                    .isEqualTo("inhibit");
            assertThat(parameter("innovations/entries")
                            .at("/engValue/arrayValue")
                            .size())
                    .isEqualTo(6);
            JsonNode counts = Cli.summary(temp.resolve("run")).get("measurements");
            assertThat(counts.get("stars_seen").asInt()).isPositive();
            assertThat(counts.get("stars_used").asInt()).isZero();
        }
    }

    /** Sends a command, and waits until Yamcs has seen it acknowledged. */
    private void command(String name, String body) {
        JsonNode issued =
                ask(HttpRequest.newBuilder(URI.create(api + "processors/gradnav/realtime/commands/gradnav/" + name))
                        .POST(HttpRequest.BodyPublishers.ofString(body)));
        Supplier<String> history = () -> ask(HttpRequest.newBuilder(URI.create(api + "archive/gradnav/commands/"
                        + issued.required("id").asText())))
                .toString();
        Child.await(() -> history.get().contains("CommandComplete_Status"));
        assertThat(history.get()).containsPattern("CommandComplete_Status[^}]*\"OK\"");
    }

    private JsonNode parameter(String name) {
        return ask(HttpRequest.newBuilder(URI.create(api + "processors/gradnav/realtime/parameters/gradnav/" + name)));
    }

    private JsonNode ask(HttpRequest.Builder request) {
        try {
            return Json.MAPPER.readTree(http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                    .join()
                    .body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
