package dev.gradnav.ground.scenario;

import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.instrument.gradient.Accelerometer;
import dev.gradnav.sim.instrument.gradient.AccelerometerTriad;
import java.util.Arrays;
import java.util.List;
import org.orekit.utils.Constants;

/** The six accelerometers of a scenario, which both the simulator and the data sheet's defaults are made from. */
public final class Triad {
    private Triad() {}

    public static boolean flown(Scenario scenario) {
        return scenario.get(Keys.GRADIOMETER_MODEL) == GradiometerModel.ACCELEROMETERS;
    }

    public static AccelerometerTriad.Settings of(Scenario scenario) {
        return new AccelerometerTriad.Settings(
                Keys.GRADIOMETER.sampling(scenario),
                scenario.get(Keys.ARM_LENGTHS),
                new Accelerometer.Errors(
                        scenario.get(Keys.ACCELEROMETER_SCALE),
                        scenario.get(Keys.ACCELEROMETER_MISALIGNMENT) * Constants.ARC_SECONDS_TO_RADIANS,
                        scenario.get(Keys.COUPLING),
                        scenario.get(Keys.QUADRATIC),
                        scenario.get(Keys.CALIBRATION_ERROR),
                        scenario.get(Keys.ACCELEROMETER_BIAS),
                        scenario.get(Keys.ACCELEROMETER_NOISE),
                        scenario.get(Keys.FLICKER)));
    }

    static List<Double> whiteNoiseE(Scenario scenario) {
        return Arrays.stream(GradientComponent.values())
                .map(of(scenario)::whiteNoiseE)
                .toList();
    }

    /** How far the worst component's bias wanders in an hour. */
    static double biasWalkE(Scenario scenario) {
        AccelerometerTriad.Settings triad = of(scenario);
        return Decimals.round(
                Arrays.stream(GradientComponent.values())
                                .mapToDouble(triad::gainE)
                                .max()
                                .orElseThrow()
                        * triad.errors().walk()
                        * Math.sqrt(3600),
                3);
    }
}
