package dev.gradnav.ground.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;

/** Files sampled from Kepler's orbits, with a wave on top that no model of the interpolation has. */
class InterpolationPropertyTest {
    private static final World WORLD = World.builtin();
    private static final double START_S = 1.2e9;
    private static final double[] STEPS_S = {0.1, 0.57, 2, 10, 30, 60, 240};

    private record Leg(Orbit kepler, Vector3D wave, double waveRadS) {
        PVCoordinates at(double t) {
            PVCoordinates state = kepler.shiftedBy(
                            WORLD.date(START_S).shiftedBy(t).durationFrom(kepler.getDate()))
                    .getPVCoordinates();
            return new PVCoordinates(
                    state.getPosition().add(Math.sin(waveRadS * t), wave),
                    state.getVelocity().add(waveRadS * Math.cos(waveRadS * t), wave));
        }

        Leg afterBurn(double t, Vector3D deltaV) {
            Orbit there = kepler.shiftedBy(WORLD.date(START_S).shiftedBy(t).durationFrom(kepler.getDate()));
            return new Leg(
                    new KeplerianOrbit(
                            new PVCoordinates(
                                    there.getPosition(),
                                    there.getPVCoordinates().getVelocity().add(deltaV)),
                            WORLD.inertial(),
                            there.getDate(),
                            there.getMu()),
                    wave,
                    waveRadS);
        }
    }

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void theErrorIsSmallAndWithinItsEstimateAndEachBurnIsNamed(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double eccentricity = random.nextBoolean() ? 0.01 * random.nextDouble() : 0.75 * random.nextDouble();
        int places = 5 + random.nextInt(5);
        boolean velocities = random.nextInt(3) > 0;
        Leg leg = new Leg(
                new KeplerianOrbit(
                        (6.7e6 + 1e6 * random.nextDouble()) / (1 - eccentricity),
                        eccentricity,
                        3 * random.nextDouble(),
                        1,
                        2,
                        -0.3 * random.nextDouble(),
                        PositionAngleType.MEAN,
                        WORLD.inertial(),
                        WORLD.date(START_S),
                        WORLD.gm() * (1 + 1e-7)),
                direction(random).scalarMultiply(2 * random.nextDouble()),
                2 * Math.PI / (900 + 3000 * random.nextDouble()));
        NavigableMap<Double, Leg> legs = new TreeMap<>();
        StringBuilder text = new StringBuilder("CCSDS_OEM_VERS = 2.0\n");
        double endS = 0;
        for (int count = 1 + random.nextInt(3);
                legs.size() < count;
                leg = leg.afterBurn(endS, direction(random).scalarMultiply(5))) {
            legs.put(endS, leg);
            List<Double> times = times(endS, random);
            text.append(segment(leg, times, places, velocities));
            endS = times.get(times.size() - 1);
        }
        Path file = Files.writeString(Files.createTempFile("orbit", ".oem"), text);
        OrbitFile orbit = OrbitFile.read(file, OrbitOptions.NONE, WORLD);
        Files.delete(file);

        double worstM = 0;
        for (int i = 0; i < 400; i++) {
            double t = CucTime.round(endS * random.nextDouble());
            worstM = Math.max(
                    worstM,
                    orbit.trajectory()
                            .at(START_S + t)
                            .getPosition()
                            .distance(legs.floorEntry(t).getValue().at(t).getPosition()));
        }
        Interpolation stated = orbit.over(START_S, START_S + endS);
        assertThat(worstM).isLessThan(stated.maxM()).isLessThan(velocities ? 0.05 : 0.5);
        assertThat(stated.maxM()).isLessThan(2);
        assertThat(stated.changes()).hasSize(legs.size() - 1).allSatisfy(change -> {
            assertThat(change.kind()).isEqualTo("burn");
            assertThat(change.deltaV()).isCloseTo(5, within(0.05));
        });
    }

    /** Runs of equal steps, each of any length. */
    private static List<Double> times(double fromS, Random random) {
        List<Double> times = new ArrayList<>(List.of(fromS));
        while (times.get(times.size() - 1) < fromS + 1500) {
            double stepS = STEPS_S[random.nextInt(STEPS_S.length)];
            for (int count = 1 + random.nextInt(12); count > 0; count--) {
                times.add(Math.round((times.get(times.size() - 1) + stepS) * 100) / 100.0);
            }
        }
        return times;
    }

    private static String segment(Leg leg, List<Double> times, int places, boolean velocities) {
        StringBuilder text =
                new StringBuilder("META_START\nCENTER_NAME = EARTH\nREF_FRAME = GCRF\nTIME_SYSTEM = UTC\nSTART_TIME = "
                        + date(times.get(0)) + "\nSTOP_TIME = " + date(times.get(times.size() - 1)) + "\nMETA_STOP\n");
        for (double t : times) {
            text.append(date(t))
                    .append(km(leg.at(t).getPosition(), places))
                    .append(velocities ? km(leg.at(t).getVelocity(), places + 3) : "")
                    .append('\n');
        }
        return text.toString();
    }

    private static String date(double t) {
        return WORLD.date(START_S).shiftedBy(t).toStringWithoutUtcOffset(WORLD.utc(), 3);
    }

    private static String km(Vector3D vector, int places) {
        return Arrays.stream(vector.toArray())
                .mapToObj(value -> " " + Decimals.fixed(value / 1000, places))
                .collect(Collectors.joining());
    }

    private static Vector3D direction(Random random) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
    }
}
