package dev.gradnav.sim.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoidTest {
    private static final Geoid GEOID = new Geoid();

    /** The heights are those of EGM96 in full, which has a few metres of detail that the simulator leaves out. */
    @ParameterizedTest
    @CsvSource({
        "the Gulf of Guinea, 0, 0, 17.2",
        "the low south of India, 4.75, 78.75, -107.0",
        "Iceland, 64, -22, 66.3",
        "Iceland by its longitude east, 64, 338, 66.3",
        "the date line, 0, 180, 21.2",
        "the North Pole, 90, 0, 13.6",
        "the South Pole, -90, 123, -29.5"
    })
    void seaLevelLiesWhereEgm96HasIt(String place, double latitudeDeg, double longitudeDeg, double heightM) {
        assertThat(GEOID.heightM(latitudeDeg, longitudeDeg)).as(place).isCloseTo(heightM, within(4.0));
    }
}
