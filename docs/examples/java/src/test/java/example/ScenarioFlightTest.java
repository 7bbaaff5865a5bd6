package example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.api.FlightResult;
import dev.gradnav.ground.api.Simulation;
import org.junit.jupiter.api.Test;

/** Flies a scenario and asserts on its results. */
class ScenarioFlightTest {
    @Test
    void theFilterSurvivesAGradiometerOutage() {
        FlightResult flight = Simulation.load("../../../config/baseline.yaml")
                .set("flight.filter", "augmented")
                .set("faults", "[{target: gradiometer, kind: outage, at_s: 30000, for_s: 1800}]")
                .seed(2)
                .fly();
        assertThat(flight.accuracy().positionRmsM().total()).isLessThan(50);
        assertThat(flight.faults()).singleElement().matches(fault -> fault.detected());
    }
}
