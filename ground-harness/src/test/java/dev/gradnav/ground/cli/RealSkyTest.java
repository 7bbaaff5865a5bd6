package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.weather.SyntheticWeather;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flights under weather. */
class RealSkyTest {
    private static final Path REAL_SKY = Cli.ROOT.resolve("config/real-sky.yaml");
    private static final String ERROR = "accuracy.position_rms_m.total";
    private static final Instant NOON = Instant.parse("2015-12-05T12:00:00Z");

    @TempDir
    private Path temp;

    private Path scenario;
    private Path weather;

    @BeforeEach
    void writeFiles() throws IOException {
        weather = SyntheticWeather.write(temp.resolve("weather.nc"), NOON, SyntheticWeather.VARIED);
        scenario = Files.writeString(
                temp.resolve("weather.yaml"),
                Cli.SHORT
                        .replace("truth: {", "truth: {sky: {weather: builtin}, ")
                        .replace("flight: {", "flight: {filter: augmented, "));
    }

    @Test
    void theBuiltInDayIsFlownHonestlyByEitherFilterAndTheLawFailsThere() throws IOException {
        Path campaign = Files.writeString(temp.resolve("campaign.yaml"), """
                seeds: {count: 6}
                set: {truth.gravity: {orbit_degree: 20, gradient_degree: 120}, flight.gravity.dynamics_degree: 20}
                cases:
                  fore and aft: {expect: {position_rms_m: 90, mean_nees: [1, 4.5], nominal_share: {min: [0.9, 1]}}}
                  differenced: {flight.filter: differenced, sensors.refraction.camera_azimuths_deg: [0]}
                  law: {flight.atmosphere: law}
                scenario:\s""" + REAL_SKY);
        Cli.run("campaign", campaign, "--out", temp.resolve("out")).succeeded();
        JsonNode summary = Cli.summary(temp.resolve("out"));
        IntToDoubleFunction nees =
                group -> Cli.number(summary, "groups." + group + ".statistics.mean_nees.median.value");
        assertThat(nees.applyAsDouble(1)).isBetween(0.7, 4.5);
        assertThat(nees.applyAsDouble(2)).isGreaterThan(20);
        assertThat(Campaigns.rows(temp.resolve("out"))).hasSize(18);
    }

    /** The simulator and the flight software share no code for the limb, the ray's geometry or the look-up. */
    @Test
    void theTableOnBoardUndoesTheSimulatedAir() throws IOException {
        Files.writeString(scenario, """
                sensors:
                  gradiometer: {white_noise_e: 0.01, periodic_amplitude_e: 0}
                  refraction: {noise_arcsec: 0.05, wavelength_um: 0.5, camera_azimuths_deg: [30]}
                """ + Files.readString(scenario));
        String[] same = {
            "truth.sky={weather: '" + weather + "', gravity_waves: 0, aberration: true}",
            "flight.atmosphere=" + weather,
            "flight.assumed.refraction.wavelength_um=0.5"
        };
        assertThat(Cli.number(Cli.fly(scenario, temp.resolve("told"), same), ERROR))
                .isLessThan(25);
        same[2] = "flight.assumed.refraction.wavelength_um=0.7";
        assertThat(Cli.number(Cli.fly(scenario, temp.resolve("untold"), same), ERROR))
                .isGreaterThan(100);
    }

    @Test
    void theWeatherSuppliesTheStartAndTheSavedScenarioFliesTheSame() throws IOException {
        JsonNode summary = Cli.fly(scenario, temp.resolve("first"));
        assertThat(summary.at("/data/weather").toString()).contains("stands for the whole run");
        assertThat(temp.resolve("first/scenario.yaml"))
                .content()
                .contains("start: 2011-01-15T12:00:00Z", "atmosphere: climatology", "gravity_waves: 0.01");
        Cli.fly(temp.resolve("first/scenario.yaml"), temp.resolve("second"));
        Cli.run("replay", temp.resolve("first"), "--out", temp.resolve("third")).succeeded();
        assertThat(Cli.solutions(temp.resolve("first")))
                .isEqualTo(Cli.solutions(temp.resolve("second")))
                .isEqualTo(Cli.solutions(temp.resolve("third")));
    }

    @Test
    void whatWouldMisleadGetsAWarning() {
        assertThat(run("start=2020-01-17T00:00:00Z").succeeded().err()).doesNotContain("warning");
        assertThat(run("start=2020-07-15T00:00:00Z").succeeded().err()).contains("warning", "its season");
        assertThat(run("truth.sky.weather=climatology").succeeded().err()).contains("the simulator's own air");
        assertThat(run("flight.atmosphere=" + weather).succeeded().err()).contains("the climatology takes its place");
    }

    @Test
    void aStrayTimeOrYearIsNotTakenForTheRunsOwn() throws IOException {
        Path stray = SyntheticWeather.write(
                temp.resolve("stray.nc"), NOON.minus(Duration.ofDays(365)), (north, east, pa) -> 250);
        Files.writeString(
                scenario, "start: " + NOON + "\n" + Files.readString(scenario).replace("builtin", "weather.nc"));
        run("flight.atmosphere=" + weather).succeeded();
        List<String> alone = Cli.solutions(temp.resolve("out"));
        String both = "['" + stray + "', '" + weather + "']";
        assertThat(Cli.run(
                                "run",
                                scenario,
                                "--set",
                                "truth.sky.weather=" + both,
                                "--set",
                                "flight.atmosphere=" + both,
                                "--out",
                                temp.resolve("out"))
                        .succeeded()
                        .err())
                .contains("truth.sky.weather has times", "flight.atmosphere has times");
        assertThat(Cli.solutions(temp.resolve("out"))).isEqualTo(alone);
        assertThat(run("flight.atmosphere=" + stray).succeeded().err()).contains("365 days");
    }

    /** The tropics keep one profile for days, which a filter must not take for a hint of its place along the track. */
    @Test
    void manyStarsFromOneCameraDoNotMakeTheFilterTooSure() throws IOException {
        JsonNode summary = Cli.fly(
                scenario,
                temp.resolve("out"),
                "duration_s=28800",
                "truth.orbit.inclination_deg=5",
                "sensors.refraction.period_s=1");
        assertThat(Cli.number(summary, "accuracy.mean_nees")).isLessThan(4.5);
    }

    @Test
    void whatCannotBeFlownIsRefused() {
        run("truth.sky.weather=nowhere.grib2").refused("truth.sky.weather", "nowhere.grib2");
        run("flight.atmosphere=[]").refused("flight.atmosphere");
        run("truth.body=moon").refused("the Earth's air");
        Cli.run("run", Cli.BASELINE, "--set", "sensors.refraction.wavelength_um=0.5", "--out", temp.resolve("out"))
                .refused("no effect");
    }

    @Test
    void theBatchEstimatesTheAirToo() throws IOException {
        Cli.fly(scenario, temp.resolve("run"), "duration_s=21600", "sensors.refraction.camera_azimuths_deg=[0, 180]");
        Cli.run("batch", temp.resolve("run"), "--out", temp.resolve("batch")).succeeded();
        JsonNode batch = Cli.summary(temp.resolve("batch"));
        assertThat(Cli.number(batch, ERROR)).isLessThan(Cli.number(Cli.summary(temp.resolve("run")), ERROR));
        assertThat(Cli.number(batch, "accuracy.mean_nees")).isBetween(0.5, 6.0);
    }

    @Test
    void aForecastSentInFlightIsUsedAndOutlivesARestart() throws IOException {
        Files.writeString(
                scenario,
                Files.readString(scenario).replace("builtin", "weather.nc").replace("7200", "14400"));
        Path key = Files.writeString(temp.resolve("key"), "0123456789abcdef0123456789abcdef");
        Path old = SyntheticWeather.write(
                temp.resolve("old.nc"), NOON.minus(Duration.ofDays(30)), SyntheticWeather.VARIED);
        Path out = temp.resolve("linked");
        String port;
        try (Child flight = new Child(temp, "flight", scenario, "--listen", 0, "--key-file", key, "--out", out)) {
            port = flight.port();
            assertThat(Cli.run("command", "upload-forecast", old, "--to", port, "--key-file", key))
                    .satisfies(cli -> assertThat(cli.out()).contains("refused, late"))
                    .returns(1, Cli::status);
            Cli.run("command", "upload-forecast", weather, "--to", port, "--key-file", key)
                    .succeeded();
            flight.interrupt();
        }
        try (Child flight = new Child(temp, "flight", scenario, "--listen", port, "--resume", "--out", out)) {
            Cli.run("sensors", scenario, "--to", flight.port()).succeeded();
            flight.succeeds();
        }
        assertThat(Cli.number(Cli.summary(out), "health.events.forecast_loaded"))
                .isEqualTo(1);
        Cli.fly(scenario, temp.resolve("direct"), "flight.atmosphere=" + weather);
        assertThat(Cli.number(Cli.summary(out), ERROR))
                .isCloseTo(Cli.number(Cli.summary(temp.resolve("direct")), ERROR), within(0.01));
        Cli.run("replay", out, "--out", temp.resolve("again")).succeeded();
        assertThat(Cli.solutions(temp.resolve("again"))).isEqualTo(Cli.solutions(out));
    }

    private Cli run(String assignment) {
        return Cli.run("run", scenario, "--set", assignment, "--out", temp.resolve("out"));
    }
}
