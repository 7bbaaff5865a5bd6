package dev.gradnav.ground.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class ReportTest {
    @Test
    void theChartsDrawAndTheUsersTextStaysText(@TempDir Path temp) throws IOException {
        String name = "</script><b>{{data}}</b> & $1";
        Cli.fly(
                Cli.shortScenario(temp),
                temp.resolve("run"),
                "name='" + name + "'",
                "faults=[{target: refraction, kind: outage, at_s: 3000}]");
        try (Browser browser = new Browser(temp.resolve("run/report.html"))) {
            assertThat(browser.text("h1")).isEqualTo(name + ", seed 1");
            assertThat(browser.text("#verdict h2")).startsWith("Position error");
            assertThat(browser.text("#verdict")).contains("refraction outage", "by sensor_silent");
            assertThat(browser.chartsDrawn()).isEqualTo(12);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }
}
