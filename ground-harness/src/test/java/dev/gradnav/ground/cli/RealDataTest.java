package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.DataFolder;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Agency files, unedited. */
class RealDataTest {
    private static final String GRACE_FO = "orbits/GFZOP_RSO_L65_G_20240219_100000_20240220_000000_v03.sp3.gz";

    @TempDir
    Path temp;

    @Test
    void navigatesAlongGraceFoWithADifferentModelOnEachSide() throws IOException {
        JsonNode summary = Cli.fly(
                Files.writeString(temp.resolve("s.yaml"), ""),
                temp.resolve("run"),
                "data=" + Cli.reference("orekit-data"),
                "truth.orbit.file=" + Cli.reference(GRACE_FO),
                "truth.gravity.model=" + Cli.reference("gravity/GGM05S.gfc.gz"),
                "truth.gravity.gradient_degree=180",
                "flight.gravity.model=" + Cli.reference("gravity/EGM2008_120.gfc.gz"));
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total")).isLessThan(100);
        assertThat(Cli.number(summary, "timing.frames")).isEqualTo(1682);
        assertThat(summary.at("/data/earth_orientation/files/0/path").asText()).endsWith("finals2000A.all.gz");
        assertThat(temp.resolve("run/scenario.yaml")).content().contains("start: 2024-02-19T09:59:42Z");
    }

    @Test
    void anSp3WithoutVelocitiesGivesTheSameOrbit() throws IOException {
        String text = InputFile.text(Cli.reference(GRACE_FO), 10);
        Path positions = Files.writeString(
                temp.resolve("p.sp3"), text.replaceFirst("#dV", "#dP").replaceAll("(?m)^VL65.*\\n", ""));
        Trajectory full = OrbitFile.read(Cli.reference(GRACE_FO), OrbitOptions.NONE, World.builtin())
                .trajectory();
        PVCoordinates miss = new PVCoordinates(
                full.at(full.startS() + 10_011),
                OrbitFile.read(positions, OrbitOptions.NONE, World.builtin())
                        .trajectory()
                        .at(full.startS() + 10_011));
        assertThat(miss.getPosition().getNorm()).isLessThan(0.01);
        assertThat(miss.getVelocity().getNorm()).isLessThan(0.001);
    }

    @Test
    void spaceWeatherIsReadFromTheObservedAndThePredictedDays() {
        DataFolder folder = new DataFolder(Cli.reference("orekit-data"));
        AbsoluteDate observed =
                new AbsoluteDate("2026-08-18T04:00:00", folder.world().utc());
        AbsoluteDate predicted =
                new AbsoluteDate("2026-08-25T04:00:00", folder.world().utc());
        NRLMSISE00InputParameters weather =
                folder.spaceWeather(observed, predicted).orElseThrow();
        assertThat(weather.getAp(observed)).startsWith(24, 39);
        assertThat(weather.getDailyFlux(predicted)).isEqualTo(112.5);
    }

    @Test
    void whatTheDataDoNotCoverIsRefused() throws IOException {
        Path scenario = Cli.shortScenario(temp);
        Path data = Cli.reference("orekit-data");
        Path out = temp.resolve("run");
        Cli.run("run", scenario, "--out", out, "--data", data, "--set", "start=2035-01-01")
                .refused("outside the span of its Earth orientation");
        Cli.run("run", scenario, "--out", out, "--data", data, "--set", "start=2026-12-01")
                .refused("outside the span of its space weather");
        Cli.run(
                        "run",
                        scenario,
                        "--out",
                        out,
                        "--set",
                        "truth.orbit.file=" + Cli.reference("orbits/GO_CONS_SST_PRD_2I_20130901_first_epochs.IDF"))
                .refused("check that the file is whole");
        Cli.run(
                        "run",
                        scenario,
                        "--out",
                        out,
                        "--set",
                        "flight.gravity.model=" + Cli.reference("gravity/moon_GRGM660PRIM_to150.gfc.gz"))
                .refused("those of the Moon");
        Cli.run(
                        "run",
                        scenario,
                        "--out",
                        out,
                        "--set",
                        "flight.gravity={gradient_degree: 121, model: " + Cli.reference("gravity/EGM2008_120.gfc.gz")
                                + "}")
                .refused("ends at degree 120");
    }
}
