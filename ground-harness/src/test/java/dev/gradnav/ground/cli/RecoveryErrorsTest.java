package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.report.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors that {@code recover} states, against the true ones. */
class RecoveryErrorsTest {
    private static final double FACTOR = 2.5;

    @TempDir
    Path temp;

    /** Pushes that are not measured make the energy a random walk. */
    @Test
    void everyOutputStatesTheCalibratedErrorWhateverItIsComparedWith() throws IOException {
        Path orbit = loop("2", "1e-6");
        Path out = temp.resolve("field");
        Cli run = Cli.run("recover", orbit, "--degree", 6, "--out", out).succeeded();
        JsonNode summary = Cli.summary(out);
        requireHonest(summary);
        double errorM = Cli.number(summary, "geoid.error_m");
        String stated = "calibrated error is " + Figures.number(1000 * errorM) + " mm";
        assertThat(run.out()).contains(stated);
        assertThat(out.resolve("report.html")).content().contains(stated);
        assertThat(out.resolve("field.gfc")).content().containsPattern("errors +calibrated\n");
        assertThat(6378137
                        * norm(Files.readAllLines(out.resolve("field.gfc")).stream()
                                .filter(line -> line.startsWith("gfc"))
                                .flatMap(line -> Stream.of(line.split(" +")).skip(5))))
                .isCloseTo(errorM, withinPercentage(0.1));
        List<String> rows = Files.readAllLines(out.resolve("degrees.csv"));
        assertThat(rows.get(0)).isEqualTo("degree,signal_m,formal_error_m,difference_m,error_m");
        assertThat(norm(rows.stream().skip(1).map(row -> row.split(",")[4]))).isCloseTo(errorM, withinPercentage(0.1));

        Path again = temp.resolve("again");
        Cli.run("recover", orbit, "--degree", 6, "--compare", out.resolve("field.gfc"), "--out", again)
                .succeeded();
        assertThat(again.resolve("field.gfc")).hasSameTextualContentAs(out.resolve("field.gfc"));
    }

    @Test
    void everyOutputSaysWhenThereIsTooLittleData() throws IOException {
        Path out = temp.resolve("field");
        Cli run = Cli.run("recover", loop("0.45", "0"), "--degree", 3, "--out", out)
                .succeeded();
        assertThat(run.out()).contains("too little data").doesNotContain("calibrated error");
        assertThat(out.resolve("report.html")).content().contains("too little data", "σ, not calibrated");
        assertThat(out.resolve("field.gfc"))
                .content()
                .containsPattern("errors +formal\n")
                .contains("could not be calibrated");
        assertThat(Cli.summary(out).at("/calibration/calibrated").toString()).isEqualTo("false");
        assertThat(Cli.summary(out).at("/calibration/basis").asText()).isEqualTo("too_little_data");
    }

    @ParameterizedTest
    @CsvSource({"0, 8,", "1, 6,", "2, 8, --kaula", "0 1, 12,", "0 1 2, 23,", "0 1 2, 16, --reference=builtin"})
    void graceFoIsAsFarFromEgm2008AsStated(String arcs, int degree, String option) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(
                "recover",
                "--degree",
                degree,
                "--data",
                Cli.reference("orekit-data"),
                "--compare",
                Cli.reference("gravity/EGM2008_120.gfc.gz"),
                "--out",
                temp));
        try (Stream<Path> orbits = Files.list(Cli.reference("orbits"))) {
            List<Path> files = orbits.filter(file -> file.toString().contains("GFZ"))
                    .sorted()
                    .toList();
            Stream.of(arcs.split(" ")).forEach(arc -> arguments.add(files.get(Integer.parseInt(arc))));
        }
        Stream.ofNullable(option).forEach(arguments::add);
        Cli.run(arguments.toArray()).succeeded();
        JsonNode summary = Cli.summary(temp);
        requireHonest(summary);
        assertThat(summary.get("degrees"))
                .allSatisfy(one ->
                        assertThat(Cli.number(one, "difference_m")).isLessThan(FACTOR * Cli.number(one, "error_m")));
    }

    private static void requireHonest(JsonNode summary) {
        assertThat(summary.at("/calibration/calibrated").asBoolean()).isTrue();
        assertThat(Cli.number(summary, "geoid.difference_m") / Cli.number(summary, "geoid.error_m"))
                .isBetween(1 / FACTOR, FACTOR);
    }

    private static double norm(Stream<String> numbers) {
        return Math.sqrt(numbers.mapToDouble(Double::parseDouble)
                .map(value -> value * value)
                .sum());
    }

    private Path loop(String days, String pushes) {
        Path out = temp.resolve("loop");
        Cli.run(
                        "closed-loop",
                        "--degree",
                        6,
                        "--step-s",
                        60,
                        "--duration-days",
                        days,
                        "--acceleration-m-s2",
                        pushes,
                        "--out",
                        out)
                .succeeded();
        return out.resolve("orbit.oem");
    }
}
