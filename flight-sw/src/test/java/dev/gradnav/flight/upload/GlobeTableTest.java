package dev.gradnav.flight.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobeTableTest {
    private final GlobeTable table =
            GlobeTable.tabulate(new GlobeTable.Grid(1000, 100, 3, 7, 12, 1), (timeS, latitudeDeg, longitudeDeg) ->
                    new double[] {timeS + 10 * latitudeDeg + longitudeDeg});

    @ParameterizedTest
    @CsvSource({
        "1150, 12, 47, 1317", // linear, so exact
        "1000, 90, 0, 1900",
        "1000, -90, 0, 100",
        "0, 0, 30, 1030", // the first and the last time stand for those beyond
        "9999, 0, 30, 1230",
        "1000, 0, -15, 1165", // half way from 330° to Greenwich
        "1000, 0, -1e-20, 1000"
    })
    void interpolates(double timeS, double latitudeDeg, double longitudeDeg, double expected) {
        double[] sum = {5};
        table.add(timeS, Math.toRadians(latitudeDeg), Math.toRadians(longitudeDeg), 2, sum);
        assertThat(sum[0]).isCloseTo(5 + 2 * expected, within(1e-9));
    }
}
