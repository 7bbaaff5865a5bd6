package dev.gradnav.ground.scenario;

import static dev.gradnav.ground.scenario.ValueType.number;

import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.upload.Vehicle;
import dev.gradnav.ground.format.Decimals;
import java.util.List;

/** The keys of the spacecraft's burns, clock and radiation pressure, and what the flight software is told of them. */
public final class VehicleKeys {
    static final KeyList LIST = new KeyList();

    /** The data sheet of a temperature-compensated crystal, which is set from the ground. */
    private static final double USUAL_RATE_PPM = 1;

    private static final double USUAL_OFFSET_S = 0.001;

    public static final Key<List<PlannedBurn>> BURNS = LIST.key("burns", BurnList.TYPE, List.of());

    public static final Key<Double> RADIATION_AREA =
            LIST.key("truth.spacecraft.radiation_area_m2", number(0, 1e5), 0.0);
    public static final Key<Double> RADIATION_COEFFICIENT =
            LIST.key("truth.spacecraft.radiation_coefficient", number(0, 2), 1.5);
    public static final Key<Double> ASSUMED_RADIATION = LIST.derived(
            "flight.assumed.radiation.area_per_mass_m2_kg",
            number(0, 1e7),
            s -> Decimals.round(s.get(RADIATION_AREA) / s.get(Keys.MASS), 2));
    public static final Key<Double> ASSUMED_RADIATION_COEFFICIENT = LIST.key(
            "flight.assumed.radiation.coefficient", RADIATION_COEFFICIENT.type(), Vehicle.USUAL_RADIATION_COEFFICIENT);
    public static final Key<Boolean> NOISE_FOLLOWS_DRAG = LIST.derived(
            "flight.process_noise_follows_drag",
            ValueType.flag(),
            s -> s.get(Keys.PROCESS_NOISE).equals(s.without(Keys.PROCESS_NOISE).get(Keys.PROCESS_NOISE)));

    public static final Key<Double> CLOCK_OFFSET = LIST.key("sensors.clock.offset_s", number(-10, 10), 0.0);
    public static final Key<Double> CLOCK_RATE = LIST.key("sensors.clock.rate_ppm", number(-100, 100), 0.0);
    public static final Key<Double> CORRELATION_PERIOD =
            LIST.optional("sensors.clock.correlation_period_s", number(1, Keys.MAX_DURATION_S));
    public static final Key<Double> CORRELATION_ERROR =
            LIST.key("sensors.clock.correlation_error_s", number(1e-9, 10), 1e-4);
    public static final Key<Double> ASSUMED_CLOCK_OFFSET =
            LIST.derived("flight.assumed.clock.offset_s", number(0, 10), s -> hasRealClock(s) ? USUAL_OFFSET_S : 0);
    public static final Key<Double> ASSUMED_CLOCK_RATE =
            LIST.derived("flight.assumed.clock.rate_ppm", number(0, 100), s -> hasRealClock(s) ? USUAL_RATE_PPM : 0);
    public static final Key<Double> ASSUMED_CLOCK_WALK = LIST.derived(
            "flight.assumed.clock.rate_walk_ppm_per_sqrt_h", number(0, 100), s -> s.get(ASSUMED_CLOCK_RATE) / 100);

    private VehicleKeys() {}

    public static boolean hasRealClock(Scenario scenario) {
        return scenario.get(CLOCK_OFFSET) != 0 || scenario.get(CLOCK_RATE) != 0;
    }
}
