package dev.gradnav.ground.setup;

import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.upload.Vehicle;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.Triad;
import dev.gradnav.ground.scenario.VehicleKeys;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.injection.FaultInjector;
import dev.gradnav.sim.injection.GroundCommands;
import dev.gradnav.sim.injection.Timekeeping;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Disturbance;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Thrusters;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the spacecraft's burns, clock and radiation pressure, for the simulator and for the flight software. */
public final class VehicleSetup {
    private static final double PPM = 1e-6;

    /** The flight models take the onboard time for the Earth's rotation, which holds to about this error. */
    private static final double LARGEST_CLOCK_ERROR_S = 30;

    /** A clock this far beyond its data sheet earns a warning. */
    private static final double DATA_SHEET_SIGMAS = 3;

    private VehicleSetup() {}

    /** All that changes the true orbit: the faults, and the burns as the seed's thrusters fly them. */
    public static List<Disturbance> disturbances(Scenario scenario) {
        return Stream.concat(
                        FaultInjector.disturbances(scenario.get(Keys.FAULTS)).stream(),
                        Thrusters.fly(scenario.get(VehicleKeys.BURNS), new Noise(scenario.get(Keys.SEED))).stream()
                                .map(burn -> {
                                    // A burn's command runs by the onboard clock.
                                    double earlyS = Math.min(burn.fromS(), clockErrorS(scenario, burn.fromS()));
                                    return new Disturbance(
                                            burn.fromS() - earlyS, burn.toS() - earlyS, burn.deltaV(), 1);
                                }))
                .toList();
    }

    private static double clockErrorS(Scenario scenario, double elapsedS) {
        return timekeeping(scenario).errorS(elapsedS) + FaultInjector.clockDriftS(scenario.get(Keys.FAULTS), elapsedS);
    }

    static Timekeeping timekeeping(Scenario scenario) {
        return new Timekeeping(
                scenario.get(VehicleKeys.CLOCK_OFFSET),
                PPM * scenario.get(VehicleKeys.CLOCK_RATE),
                timings(scenario)
                        .collect(Collectors.toMap(
                                timing -> new FaultTarget(timing.name()), timing -> scenario.get(timing.latency()))));
    }

    /** The sensors' packets, with the commands that announce the burns and correlate the clock. */
    static PacketSource withCommands(PacketSource sensors, Scenario scenario, double startS) {
        GroundCommands commands = new GroundCommands(sensors, startS).announcing(scenario.get(VehicleKeys.BURNS));
        scenario.find(VehicleKeys.CORRELATION_PERIOD)
                .ifPresent(periodS -> commands.correlating(
                        elapsedS -> clockErrorS(scenario, elapsedS),
                        periodS,
                        scenario.get(VehicleKeys.CORRELATION_ERROR),
                        new Noise(scenario.get(Keys.SEED))));
        return commands;
    }

    /** What the flight software is told. */
    static Vehicle vehicle(Scenario scenario) {
        Vehicle vehicle = Vehicle.IDEAL
                .withClock(dataSheet(scenario))
                .withRadiation(
                        scenario.get(VehicleKeys.ASSUMED_RADIATION),
                        scenario.get(VehicleKeys.ASSUMED_RADIATION_COEFFICIENT))
                .withAccelerometerQuadratic(Triad.flown(scenario) ? scenario.get(Keys.QUADRATIC) : 0)
                .withNoiseFollowingDrag(scenario.get(VehicleKeys.NOISE_FOLLOWS_DRAG));
        for (Sensor sensor : Sensor.flown(scenario)) {
            for (Keys.Timing timing : sensor.timings()) {
                for (Layout packet :
                        scenario.get(timing.assumedLatency()) > 0 ? sensor.packets(timing) : List.<Layout>of()) {
                    vehicle = vehicle.withLatency(packet, scenario.get(timing.assumedLatency()));
                }
            }
        }
        return vehicle;
    }

    /** Refuses what cannot be flown or would have no effect, and warns of a clock that is worse than its data sheet. */
    static void check(Scenario scenario, Consumer<String> notes) {
        checkBurns(scenario, notes);
        checkClock(scenario, notes);
        timings(scenario)
                .filter(timing -> scenario.get(timing.assumedLatency()) > scenario.get(Keys.LATE_WINDOW))
                .findFirst()
                .ifPresent(timing -> {
                    throw scenario.error(
                            scenario.states(timing.assumedLatency()) ? timing.assumedLatency() : timing.latency(),
                            "is longer than samples are kept; raise " + Keys.LATE_WINDOW);
                });
        requireUsed(
                scenario,
                VehicleKeys.RADIATION_COEFFICIENT,
                scenario.get(VehicleKeys.RADIATION_AREA) > 0,
                VehicleKeys.RADIATION_AREA);
        requireUsed(
                scenario,
                VehicleKeys.ASSUMED_RADIATION_COEFFICIENT,
                scenario.get(VehicleKeys.ASSUMED_RADIATION) > 0,
                VehicleKeys.ASSUMED_RADIATION);
        requireUsed(
                scenario,
                VehicleKeys.CORRELATION_ERROR,
                scenario.states(VehicleKeys.CORRELATION_PERIOD),
                VehicleKeys.CORRELATION_PERIOD);
    }

    /** Refuses burns that would fire at once. */
    public static void requireBurnsApart(Scenario scenario) {
        List<PlannedBurn> burns = scenario.get(VehicleKeys.BURNS).stream()
                .sorted(Comparator.comparingDouble(PlannedBurn::atS))
                .toList();
        for (int i = 1; i < burns.size(); i++) {
            if (burns.get(i).overlaps(burns.get(i - 1))) {
                throw scenario.error(
                        VehicleKeys.BURNS,
                        "has a burn at " + Decimals.exact(burns.get(i).atS()) + " s, before the one at "
                                + Decimals.exact(burns.get(i - 1).atS())
                                + " s has ended; move it, or add the two together");
            }
        }
    }

    private static void checkBurns(Scenario scenario, Consumer<String> notes) {
        List<PlannedBurn> burns = scenario.get(VehicleKeys.BURNS);
        for (PlannedBurn burn : burns) {
            if (burn.atS() >= scenario.get(Keys.DURATION)) {
                throw scenario.error(
                        VehicleKeys.BURNS,
                        "has a burn at " + Decimals.exact(burn.atS()) + " s, outside the run of "
                                + Decimals.exact(scenario.get(Keys.DURATION)) + " s; move it, or lengthen the run");
            }
        }
        requireBurnsApart(scenario);
        if (!burns.isEmpty() && scenario.states(Keys.ORBIT_FILE)) {
            notes.accept(
                    "the burns are announced, but not added to " + Keys.ORBIT_FILE + ", which must hold them already");
        }
    }

    private static void checkClock(Scenario scenario, Consumer<String> notes) {
        Timekeeping clock = timekeeping(scenario);
        Vehicle.Clock sheet = dataSheet(scenario);
        if (Math.abs(clock.errorS(scenario.get(Keys.DURATION))) > LARGEST_CLOCK_ERROR_S) {
            throw scenario.error(
                    VehicleKeys.CLOCK_RATE,
                    "puts the clock more than " + Decimals.exact(LARGEST_CLOCK_ERROR_S)
                            + " s off by the end; lower it, or shorten the run");
        }
        if (scenario.states(VehicleKeys.CORRELATION_PERIOD) && sheet.isPerfect()) {
            throw scenario.error(
                    VehicleKeys.CORRELATION_PERIOD,
                    scenario.states(VehicleKeys.ASSUMED_CLOCK_RATE)
                            ? "has no effect, since flight.assumed.clock describes a perfect clock; raise "
                                    + VehicleKeys.ASSUMED_CLOCK_OFFSET + " or " + VehicleKeys.ASSUMED_CLOCK_RATE
                            : "has no effect on a perfect clock; give " + VehicleKeys.CLOCK_RATE);
        }
        if (scenario.states(Keys.RECORDED)
                && (VehicleKeys.hasRealClock(scenario)
                        || scenario.get(Keys.GRADIOMETER.latency()) + scenario.get(Keys.STAR_TRACKER.latency()) > 0)) {
            throw scenario.error(
                    Keys.RECORDED,
                    "has its own time tags, so no clock or latency can be simulated; state them under flight.assumed");
        }
        if (Math.abs(clock.offsetS()) > DATA_SHEET_SIGMAS * sheet.offsetS()
                || Math.abs(clock.rate()) > DATA_SHEET_SIGMAS * sheet.rate()) {
            notes.accept(
                    "warning: the clock is far worse than its data sheet, so the covariance will be too small; raise "
                            + VehicleKeys.ASSUMED_CLOCK_OFFSET + " or " + VehicleKeys.ASSUMED_CLOCK_RATE);
        }
    }

    private static Vehicle.Clock dataSheet(Scenario scenario) {
        return new Vehicle.Clock(
                scenario.get(VehicleKeys.ASSUMED_CLOCK_OFFSET),
                PPM * scenario.get(VehicleKeys.ASSUMED_CLOCK_RATE),
                PPM * scenario.get(VehicleKeys.ASSUMED_CLOCK_WALK) / Math.sqrt(UploadSetup.SECONDS_PER_HOUR));
    }

    private static Stream<Keys.Timing> timings(Scenario scenario) {
        return Sensor.flown(scenario).stream().flatMap(sensor -> sensor.timings().stream());
    }

    private static void requireUsed(Scenario scenario, Key<Double> key, boolean used, Key<Double> needed) {
        if (!used && !scenario.find(key).equals(scenario.without(key).find(key))) {
            throw scenario.error(key, "has no effect without " + needed + "; give that, or remove this");
        }
    }
}
