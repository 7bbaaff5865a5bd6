package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.report.Browser;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.sim.instrument.refraction.RefractionFaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private static final String OUTAGE = "{\"target\": \"refraction\", \"kind\": \"outage\"}";

    @TempDir
    Path temp;

    @Test
    @Tag("browser")
    void anOutageInjectedFromThePageShowsOnIt() throws IOException {
        try (Child run = watch("run", Cli.shortScenario(temp), "--pace", 100, "--set", "name=<b>mine</b>");
                Browser browser = new Browser(URI.create("http://127.0.0.1:" + port(run) + "/"))) {
            Child.await(() -> browser.text("#refraction").equals("healthy") && browser.chartsDrawn() == 6);
            assertThat(browser.text("h1")).startsWith("<b>mine</b>");
            browser.click("#kind option[value='" + Sensors.faultKinds().indexOf(RefractionFaults.OUTAGE) + "']");
            browser.click("#inject button");
            Child.await(() -> browser.text("#refraction").equals("silent"));
            assertThat(browser.text("#events")).contains("refraction");
            run.interrupt();
            Child.await(() -> browser.text("#progress").equals("Ended at"));
            assertThat(browser.consoleErrors()).isEmpty();
        }
        assertThat(Cli.summary(temp.resolve("out")).at("/faults/0/detected_by").asText())
                .isEqualTo("sensor_silent");
    }

    @Test
    void injectedFaultsEnterTheScenarioWhichFliesTheSamePackets() throws IOException {
        try (Child run = watch("run", Cli.shortScenario(temp), "--pace", 500, "--set", "duration_s=43200")) {
            int port = port(run);
            assertThat(post(port, "", "{\"target\": \"gradiometer\", \"kind\": \"spike\"}"))
                    .contains(" 200 ", "at_s");
            assertThat(post(port, "", OUTAGE)).contains(" 200 ");
            assertThat(post(port, "", "{\"target\": \"sun\"}")).contains(" 400 ", "target is sun");
            assertThat(post(port, "Origin: http://elsewhere.invalid\r\n", OUTAGE))
                    .contains(" 403 ");
            assertThat(ask(port, "GET /state HTTP/1.0\r\nHost: elsewhere.invalid:" + port + "\r\n\r\n"))
                    .contains(" 403 ");
            run.awaitWhileAlive(() -> state(port).contains("\"silent\""));
            run.interrupt();
        }
        assertThat(Cli.summary(temp.resolve("out")).get("faults")).hasSize(2);
        Cli.fly(temp.resolve("out/scenario.yaml"), temp.resolve("again"));
        assertThat(sensorPackets("again")).startsWith(sensorPackets("out"));
    }

    @Test
    void aReplayIsWatchedAndTakesNoFault() throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("run"));
        try (Child replay = watch("replay", temp.resolve("run"), "--pace", 100)) {
            int port = port(replay);
            assertThat(post(port, "", OUTAGE)).contains(" 409 ");
            replay.awaitWhileAlive(() -> state(port).matches("(?s).*\"position_error\":\\[\\d.*"));
            replay.interrupt();
        }
        assertThat(Cli.solutions(temp.resolve("run")))
                .startsWith(Cli.solutions(temp.resolve("out")).toArray(String[]::new));
    }

    @Test
    @Tag("browser")
    void aLinkedFlightWithNoTruthShowsItsSigmasAlone() throws IOException {
        Path scenario = Cli.shortScenario(temp);
        String guess = "flight.initial_state={epoch: 2015-12-05T12:00:00Z, position_m: [-3400000, -640000, 5690000],"
                + " velocity_m_s: [3223, -6924, 1162], position_sigma_m: 1e5, velocity_sigma_m_s: 100}";
        try (Child flight = watch("flight", scenario, "--set", guess, "--listen", 0, "--pace", 100);
                Child sensors = new Child(temp, "sensors", scenario, "--to", flight.port());
                Browser browser = new Browser(URI.create("http://127.0.0.1:" + port(flight) + "/"))) {
            sensors.awaitWhileAlive(() -> browser.text("#refraction").equals("healthy") && browser.chartsDrawn() == 6);
            assertThat(browser.text("#error-label")).isEqualTo("Position sigma");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private Child watch(Object... args) throws IOException {
        return new Child(
                temp,
                Stream.concat(Arrays.stream(args), Stream.of("--watch", "--out", temp.resolve("out")))
                        .toArray());
    }

    private String sensorPackets(String run) {
        return Cli.run("packets", temp.resolve(run), "--only", "sensor")
                .succeeded()
                .out();
    }

    private static int port(Child child) {
        return Integer.parseInt(child.awaitLog("watch at http://127.0.0.1:(\\d+)/"));
    }

    private static String state(int port) {
        return ask(port, "GET /state HTTP/1.0\r\nHost: localhost\r\n\r\n");
    }

    private static String post(int port, String headers, String body) {
        return ask(
                port,
                "POST /fault HTTP/1.0\r\nHost: 127.0.0.1:" + port
                        + "\r\nContent-Type: application/json\r\nContent-Length: " + body.length() + "\r\n" + headers
                        + "\r\n" + body);
    }

    private static String ask(int port, String request) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
