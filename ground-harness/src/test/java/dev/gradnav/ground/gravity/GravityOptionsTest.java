package dev.gradnav.ground.gravity;

import static dev.gradnav.ground.gravity.GravityFileTest.CASES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.ground.Cli;
import dev.gradnav.ground.setup.NamedModel;
import dev.gradnav.sim.environment.Body;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gravity files as the commands and the scenario take them. */
class GravityOptionsTest {
    private static final String GM = "3.986004415e14";
    private static final String RADIUS = "6378136.3";
    private static final Path HEADED = CASES.resolve("same_3.txt");

    @TempDir
    Path temp;

    private Path bare;

    @BeforeEach
    void takeTheHeaderOff() throws IOException {
        String text = Files.readString(HEADED);
        bare = Files.writeString(temp.resolve("bare.txt"), text.substring(text.indexOf('\n') + 1));
    }

    /** On the axis only the zonal terms act, and each normalised Legendre function is √(2n + 1). */
    @Test
    void optionsGiveTheConstantsOfABareTable() throws IOException {
        String row = eval(bare, "--gm-m3-s2", 3.9e14, "--radius-m", 6.3e6)
                .succeeded()
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(Double.parseDouble(row.split(",")[3]))
                .isCloseTo(
                        3.9e14 / 7e6 * (1 - 0.81 * Math.sqrt(5) * 4.84165e-4 + 0.729 * Math.sqrt(7) * 9.572e-7),
                        within(1e-7));
    }

    @Test
    void optionsThatCannotBeUsedAreRefused() throws IOException {
        eval(bare).refused("bare.txt", "give --gm-m3-s2 and --radius-m");
        eval(bare, "--gm-m3-s2", GM).refused("give both");
        eval(bare, "--gm-m3-s2", 398600.4415, "--radius-m", 6378.1363).refused("SI units");
        eval(bare, "--gm-m3-s2", "NaN", "--radius-m", RADIUS).refused("SI units");
        eval(HEADED, "--gm-m3-s2", GM, "--radius-m", RADIUS).refused("has its own GM");
        eval("builtin", "--gm-m3-s2", GM, "--radius-m", RADIUS).refused("has its own GM");
        eval(CASES.resolve("no-max-degree.gfc")).refused("has no max_degree");
        Cli.run("closed-loop", "--out", temp.resolve("no"), "--reference-gm-m3-s2", GM, "--reference-radius-m", RADIUS)
                .refused("--reference;");
    }

    @Test
    void aRecoveryTakesThemForEachOfItsModels() throws IOException {
        String loop = "closed-loop --degree 3 --days 1 --revolutions 15 --step-s 60 --out";
        words(loop, temp.resolve("a"), "--model", HEADED, "--reference", HEADED).succeeded();
        String reference = "--reference-gm-m3-s2 " + GM + " --reference-radius-m " + RADIUS + " --reference";
        words(loop, temp.resolve("b"), "--model", bare, "--gm-m3-s2", GM, "--radius-m", RADIUS, reference, bare)
                .succeeded();
        assertThat(temp.resolve("b/field.gfc")).hasSameTextualContentAs(temp.resolve("a/field.gfc"));
        String compare = "--compare-gm-m3-s2 " + GM + " --compare-radius-m " + RADIUS + " --compare";
        words(
                        "recover --degree 3 --out",
                        temp.resolve("c"),
                        temp.resolve("a/orbit.oem"),
                        compare,
                        bare,
                        reference,
                        bare)
                .succeeded();
        assertThat(temp.resolve("c/degrees.csv")).hasSameTextualContentAs(temp.resolve("a/degrees.csv"));
    }

    @Test
    void keysDoSoForBothSides() throws IOException {
        String constants = ", gm_m3_s2: " + GM + ", radius_m: " + RADIUS;
        Cli.fly(scenario(HEADED, HEADED), temp.resolve("a"));
        Cli.fly(scenario(bare + constants, bare + constants), temp.resolve("b"));
        assertThat(Cli.solutions(temp.resolve("b"))).isEqualTo(Cli.solutions(temp.resolve("a")));
        check(HEADED, bare).refused("give flight.gravity.gm_m3_s2 and flight.gravity.radius_m");
        check(bare + ", radius_m: " + RADIUS, HEADED).refused("s.yaml:2: truth.gravity.radius_m", "give both");
        check(HEADED + constants, HEADED).refused("leave out truth.gravity.gm_m3_s2");
        check(HEADED, "builtin" + constants).refused("leave out flight.gravity.gm_m3_s2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"span.gfc", "span-c20.gfc"})
    void aRunOutsideTheTermsSpanIsRefused(String name) throws IOException {
        Path scenario = scenario(CASES.resolve(name), HEADED);
        Cli.run("check", scenario).refused(name, "from 2018-01-01 to 2025-01-01", "2015-12-05");
        Cli.run("check", scenario, "--set", "start=2018-01-01").succeeded();
    }

    @Test
    void aFilesNameSaysNothingOfItsTides() throws IOException {
        assertThat(check(CASES.resolve("egm2008_3.txt"), HEADED).succeeded().err())
                .doesNotContain("tide");
    }

    @ParameterizedTest
    @ValueSource(strings = {"km-header.txt", "mean-tide.gfc", "GSM-2_rl06.txt"})
    void anAssumptionIsSaidOnce(String name) throws IOException {
        Cli run = Cli.run("run", scenario(CASES.resolve(name), CASES.resolve(name)), "--out", temp.resolve("run"));
        assertThat(run.succeeded().err()).containsOnlyOnce(name);
    }

    /** The IERS Conventions give A0 H0 as 4.4228e-8 times -0.31460, and EGM2008's two forms differ by 4.1736e-9. */
    @Test
    void theWholePermanentTideIsTakenFromAMeanTideModel() {
        NamedModel named = NamedModel.load(
                CASES.resolve("mean-tide.gfc").toString(), Body.EARTH, 3, new GivenConstants(Optional.empty(), ""));
        assertThat(named.tideFreeLike(named.model(), 3).c(2, 0))
                .isCloseTo(-4.84165e-4 + 1.39141e-8 + 4.1736e-9, within(1e-13));
    }

    @Test
    void aRunFliesAMeanTideModelAsItsZeroTideForm() throws IOException {
        Path zero = Files.writeString(
                temp.resolve("zero.gfc"),
                Files.readString(CASES.resolve("mean-tide.gfc"))
                        .replace("mean_tide", "zero_tide")
                        .replace("-4.84165000e-04", "-4.841510858712e-04"));
        String error = "accuracy.position_rms_m.total";
        assertThat(Cli.number(Cli.fly(scenario(zero, CASES.resolve("mean-tide.gfc")), temp.resolve("a")), error))
                .isCloseTo(Cli.number(Cli.fly(scenario(zero, zero), temp.resolve("b")), error), within(1e-4));
    }

    private Cli eval(Object... model) throws IOException {
        Path points = Files.writeString(temp.resolve("p.csv"), "x_m,y_m,z_m\n0,0,7e6\n");
        return Cli.run(Stream.concat(Stream.of("gravity", "eval", "--points", points), Arrays.stream(model))
                .toArray());
    }

    /** Runs a command whose strings are split at blanks. */
    private static Cli words(Object... args) {
        return Cli.run(Arrays.stream(args)
                .flatMap(arg -> arg instanceof String text ? Stream.of(text.split(" ")) : Stream.of(arg))
                .toArray());
    }

    private Cli check(Object truth, Object flight) throws IOException {
        return Cli.run("check", scenario(truth, flight));
    }

    private Path scenario(Object truth, Object flight) throws IOException {
        return Files.writeString(temp.resolve("s.yaml"), """
                duration_s: 1800
                truth: {gravity: {orbit_degree: 3, gradient_degree: 3, model: %s}}
                flight: {gravity: {gradient_degree: 3, dynamics_degree: 3, model: %s}}
                """.formatted(truth, flight));
    }
}
