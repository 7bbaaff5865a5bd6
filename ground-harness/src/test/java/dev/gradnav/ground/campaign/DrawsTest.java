package dev.gradnav.ground.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.format.Json;
import dev.gradnav.sim.truth.Noise;
import java.io.IOException;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"uniform": [2, 8]}                 | 5      | 1.732
        {"normal": [3, 2]}                  | 3      | 2
        {"normal": {"mean": 3, "sigma": 2}} | 3      | 2
        {"log_uniform": [1, 10]}            | 3.9087 | 2.494
        {"integer": [1, 6]}                 | 3.5    | 1.708
        {"choice": [0, {"choice": [4]}]}    | 2      | 2
        """)
    void eachDistributionHasItsMoments(String template, double mean, double sigma) throws IOException {
        JsonNode list = Json.MAPPER.readTree("[" + template + "]");
        Draws draws = new Draws(new Noise(1).stream("test"));
        double[] values = DoubleStream.generate(() -> draws.fill(list).get(0).asDouble())
                .limit(10_000)
                .toArray();
        assertThat(StatUtils.mean(values)).isCloseTo(mean, within(4 * sigma / 100));
        assertThat(Math.sqrt(StatUtils.variance(values))).isCloseTo(sigma, withinPercentage(3));
    }
}
