package dev.gradnav.ground.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class ReportTest {
    @Test
    void aCampaignsChartsDrawAndItsNamesStayText(@TempDir Path temp) throws IOException {
        Cli.run("campaign", Campaigns.file(temp, """
        name: </title><i>mine</i>
        seeds: {count: 3}
        cases: {"<img src=x>": {}, "</script>": {sensors.refraction.noise_arcsec: 3}}
        sweep: {flight.differencing_interval: [2, 5]}
        random_faults: {from: [{target: refraction, kind: outage, for_s: 600}]}
        """), "--out", temp.resolve("out"))
                .succeeded();
        try (Browser browser = new Browser(temp.resolve("out/report.html"))) {
            assertThat(browser.text("h1")).isEqualTo("</title><i>mine</i>");
            assertThat(browser.text("#verdict")).contains("12 runs in 4 groups", "<img src=x>");
            assertThat(browser.text("#faults")).contains("refraction outage", "100%");
            browser.click("#group option:last-child");
            assertThat(browser.chartsDrawn()).isEqualTo(4);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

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
