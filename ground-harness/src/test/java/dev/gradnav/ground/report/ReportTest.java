package dev.gradnav.ground.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.executive.Waiting;
import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.bench.Bench;
import dev.gradnav.ground.bench.Effort;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.operator.Unattended;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class ReportTest {
    @Test
    void aBenchmarksChartsDraw(@TempDir Path temp) throws IOException {
        Duration moment = Duration.ofMillis(20);
        Operator nobody = new Unattended(note -> {});
        new Bench(new Effort(3600, moment, moment, moment), Waiting.PARKING, nobody).run(temp);
        assertThat(Json.MAPPER.readTree(temp.resolve("bench.json").toFile()).fieldNames())
                .toIterable()
                .contains(
                        "kernel_vs_orekit",
                        "differenced_frame_vs_orekit",
                        "augmented_frame_vs_orekit",
                        "allocated_bytes_per_frame");
        try (Browser browser = new Browser(temp.resolve("report.html"))) {
            assertThat(browser.chartsDrawn()).isEqualTo(4);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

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
    void aRecoverysChartsAndMapDraw(@TempDir Path temp) {
        Cli.run("closed-loop", "--degree", 8, "--duration-days", 2, "--out", temp)
                .succeeded();
        try (Browser browser = new Browser(temp.resolve("report.html"))) {
            assertThat(browser.chartsDrawn()).isEqualTo(4);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void aFlightUnderWeatherGetsAMapAndTheAirsCharts(@TempDir Path temp) throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("run"), "truth.sky.weather=builtin", "flight.filter=augmented");
        try (Browser browser = new Browser(temp.resolve("run/report.html"))) {
            assertThat(browser.text("#map-key")).contains("estimated departure");
            assertThat(browser.chartsDrawn()).isEqualTo(15);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void aBatchSolutionsChartsDraw(@TempDir Path temp) throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("run"), "name=<b>x</b>");
        Cli.run("batch", temp.resolve("run"), "--out", temp.resolve("batch")).succeeded();
        try (Browser browser = new Browser(temp.resolve("batch/report.html"))) {
            assertThat(browser.text("h1")).startsWith("<b>x</b>");
            assertThat(browser.chartsDrawn()).isEqualTo(11);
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
