package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gravity model is wrong, and nothing in the scenario says so. */
class BatchModelErrorTest {
    private static final String FINE = """
            duration_s: 21600
            score_from_s: 3600
            truth: {gravity: {orbit_degree: 30, gradient_degree: 30}, spacecraft: {drag_area_m2: 0}}
            sensors: {gradiometer: {white_noise_e: 0.003, periodic_amplitude_e: 0}}
            flight: {gravity: {gradient_degree: 30, dynamics_degree: 30}, assumed: {kaula: 0}}
            """;
    private static final String NEES = "accuracy.mean_nees";

    @TempDir
    Path temp;

    @Test
    void aRightModelIsGivenNoRoom() throws IOException {
        fly();
        solve();
        JsonNode allowance = summary().at("/fit/model_error");
        assertThat(allowance.get("gradient_e")).isEmpty();
        assertThat(allowance.get("acceleration_factors")).hasSize(3).allMatch(factor -> factor.asDouble() == 1);
    }

    @Test
    void anErrorInTheGradientsIsMeasured() throws IOException {
        fly("truth.gravity.gradient_degree=36");
        assertThat(solve("--no-refraction").out()).contains("gradients scatter");
        // Kaula's rule gives 0.045 E for degrees 31 to 36, and the Earth has somewhat less.
        assertThat(Cli.number(summary(), "fit.model_error.gradient_e.zz")).isBetween(0.02, 0.06);
        assertThat(Cli.number(summary(), NEES)).isBetween(0.3, 6.0);
    }

    @Test
    void anErrorInTheForcesIsMeasured() throws IOException {
        fly("truth.gravity.orbit_degree=45");
        assertThat(solve().out()).contains("unmodelled forces");
        assertThat(Cli.number(summary(), NEES)).isBetween(0.3, 6.0);
    }

    @Test
    void withoutEmpiricalAccelerationsTheVerdictWarns() throws IOException {
        fly();
        assertThat(solve("--forces", "none").out()).contains("taken as exact");
        assertThat(summary().at("/fit/model_error").isObject()).isFalse();
    }

    @Test
    void aPoorModelOnGraceFosOrbitHasAnHonestCovariance() throws IOException {
        Cli.fly(
                Cli.ROOT.resolve("config/noise-free.yaml"),
                temp.resolve("run"),
                "truth.orbit.file="
                        + Cli.reference("orbits/GFZOP_RSO_L65_G_20240219_100000_20240220_000000_v03.sp3.gz"),
                "data=" + Cli.reference("orekit-data"),
                "duration_s=21600",
                "truth.gravity.model=" + Cli.reference("gravity/GGM05S.gfc.gz"));
        solve("--no-biases", "--step", "30");
        assertThat(Cli.number(summary(), NEES)).isBetween(0.3, 6.0);
    }

    private void fly(String... keys) throws IOException {
        Cli.fly(Files.writeString(temp.resolve("s.yaml"), FINE), temp.resolve("run"), keys);
    }

    private Cli solve(String... options) {
        return Cli.run(Stream.concat(
                                Stream.of("batch", temp.resolve("run"), "--out", temp.resolve("out")),
                                Arrays.stream(options))
                        .toArray())
                .succeeded();
    }

    private JsonNode summary() throws IOException {
        return Cli.summary(temp.resolve("out"));
    }
}
