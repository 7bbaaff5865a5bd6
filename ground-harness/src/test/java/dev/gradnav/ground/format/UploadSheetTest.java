package dev.gradnav.ground.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UploadSheetTest {
    @Test
    void givesTheBaselinesNumbers() {
        Map<String, double[]> sheet = sheet();
        assertThat(sheet.keySet()).first().isEqualTo("format");
        // 2015-12-05T12:00:00Z is 13,117.5 days into GPS time, which was then 17 s ahead of UTC.
        assertThat(sheet.get("start_s")).containsExactly(13117.5 * 86400 + 17);
        assertThat(sheet.get("last_frame")).containsExactly(2160);
        assertThat(sheet.get("guess_position_sigma_m")).containsExactly(1e4, 1e4, 1e4);
        assertThat(sheet.get("j2")[0]).isCloseTo(1.0826e-3, within(1e-7));
        assertThat(sheet.get("spin_rad_s")[0]).isCloseTo(7.292115e-5, within(1e-11));
        assertThat(sheet.get("refraction_noise_rad")[0]).isCloseTo(Math.toRadians(1 / 3600.0), within(1e-18));
        // The pole precesses towards the inertial x axis by 20.04 arcseconds a year, here for 15.93 years.
        assertThat(sheet.get("inertial_to_fixed")[6]).isCloseTo(Math.toRadians(20.04 * 15.93 / 3600), within(5e-5));
    }

    @Test
    void theGuessCarriesTheStatedError() {
        double[] exact = sheet("flight.guess_error.position_m=[0,0,0]").get("guess_position_m");
        assertThat(Math.hypot(Math.hypot(exact[0], exact[1]), exact[2])).isCloseTo(6678140, within(0.01));
        assertThat(sheet().get("guess_position_m"))
                .containsExactly(Arrays.stream(exact).map(x -> x + 1e4).toArray(), within(1e-6));
    }

    @Test
    void theTrueBiasesLeaveNoTrace() {
        assertThat(text("sensors.gradiometer.bias_e=[1,2,3,4,5,6]")).isEqualTo(text());
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        Map<String, double[]> sheet = sheet("flight.measurements=[gradients,refraction,gnss]");
        assertThat(sheet).containsKey("gnss_noise_m");
        assertThat(Files.readString(Cli.ROOT.resolve("docs/codecs.md")))
                .contains(sheet.keySet().stream()
                        .map(key -> "`" + key.replaceFirst(".*_latency_s", "NAME_latency_s") + "`")
                        .toList());
    }

    private static String text(String... assignments) {
        return Cli.run(Stream.concat(
                                Stream.of("upload", Cli.BASELINE),
                                Arrays.stream(assignments).flatMap(one -> Stream.of("--set", one)))
                        .toArray())
                .succeeded()
                .out();
    }

    private static Map<String, double[]> sheet(String... assignments) {
        Map<String, double[]> sheet = new LinkedHashMap<>();
        text(assignments)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .forEach(line -> {
                    assertThat(line).matches("[a-z0-9_]+( [-0-9.e]+)+");
                    String[] words = line.split(" ");
                    double[] values = Arrays.stream(words)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    assertThat(sheet.put(words[0], values)).as(words[0]).isNull();
                });
        return sheet;
    }
}
