package dev.gradnav.ground.setup;

import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.util.Optional;

/** The start and the duration of a run, as far as its files decide them. */
record RunSpan(World world, Optional<Trajectory> orbitFile) {
    /** Measurements, or else an orbit file or a TLE, supply the start and the duration that are not stated. */
    Scenario complete(Scenario stated, Optional<Measurements> recorded) {
        if (recorded.isEmpty() && stated.states(Keys.ORBIT_TLE)) {
            return stated.withDefault(
                    Keys.START,
                    CalendarDate.at(
                                    world.gpsSeconds(
                                            TruthSetup.tle(stated, world).getDate()),
                                    world)
                            .truncatedToMillis());
        }
        if (recorded.isPresent()) {
            Scenario started = stated.withDefault(
                    Keys.START, CalendarDate.at(recorded.get().startS(), world));
            return withEnd(started, recorded.get().endS() + Inputs.SPAN_TOLERANCE_S / 4);
        }
        return orbitFile
                .map(orbit -> withEnd(
                        stated.withDefault(
                                Keys.START,
                                CalendarDate.at(orbit.startS() + Inputs.SPAN_TOLERANCE_S / 4, world)
                                        .truncatedToMillis()),
                        orbit.endS()))
                .orElse(stated);
    }

    private Scenario withEnd(Scenario started, double endS) {
        double durationS = Math.floor((endS - started.get(Keys.START).gpsSeconds(world)) * 1000 + 0.4999) / 1000;
        if (durationS > Keys.MAX_DURATION_S && !started.states(Keys.DURATION)) {
            throw started.error(
                    Keys.DURATION,
                    "would be " + Decimals.exact(durationS) + ", to " + world.utc(endS)
                            + "; state a shorter one, or check the file's times");
        }
        return started.withDefault(Keys.DURATION, Math.max(durationS, 1));
    }

    void requireWithinOrbit(Scenario scenario) {
        orbitFile.ifPresent(orbit -> requireWithin(scenario, orbit));
    }

    private void requireWithin(Scenario scenario, Trajectory orbit) {
        double startS = scenario.get(Keys.START).gpsSeconds(world);
        double endS = startS + scenario.get(Keys.DURATION);
        boolean startsOutside = startS < orbit.startS() - Inputs.SPAN_TOLERANCE_S || startS >= orbit.endS();
        if (startsOutside || endS > orbit.endS() + Inputs.SPAN_TOLERANCE_S) {
            Key<?> key = startsOutside ? Keys.START : Keys.DURATION;
            throw scenario.error(
                    key,
                    "puts the run (" + world.utc(startS) + " to " + world.utc(endS) + ") outside the span of "
                            + scenario.get(Keys.ORBIT_FILE) + " (" + world.utc(orbit.startS()) + " to "
                            + world.utc(orbit.endS())
                            + "); change it, or take the file's with --set " + key + "=null");
        }
    }
}
