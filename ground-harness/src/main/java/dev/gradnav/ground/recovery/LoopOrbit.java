package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.OemWriter;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.RepeatOrbit;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.orekit.utils.PVCoordinates;

/**
 * The simulated half of the closed loop: a repeat orbit written as an OEM, as a user's orbit would come. Its errors are
 * white.
 *
 * @param durationS how much of the orbit to write; if absent, one repeat cycle
 * @param accelerationSigma of random pushes on each axis, in m/s², which an accelerometer measures perfectly
 */
public record LoopOrbit(
        RepeatOrbit.Design design,
        double stepS,
        Optional<Double> durationS,
        double accelerationSigma,
        double positionSigmaM,
        double velocitySigmaMS,
        long seed) {
    /** The orbit's name in the folder. */
    public static final String ORBIT = "orbit.oem";

    /** That of the accelerations, if there are any. */
    public static final String ACCELERATIONS = "accelerations.csv";

    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");

    public void write(World world, GravityModel field, RecoveryFolder out, Operator operator) throws IOException {
        out.claim();
        double startS = world.gpsSeconds(START);
        RepeatOrbit orbit = new RepeatOrbit(world, field, design, startS);
        int count = (int) Math.round(durationS.orElseGet(orbit::cycleS) / stepS);
        Noise noise = new Noise(seed);
        List<Vector3D> pushes = Stream.generate(white(noise, "accelerations", accelerationSigma))
                .limit(count)
                .toList();
        Supplier<Vector3D> positionErrors = white(noise, "position", positionSigmaM);
        Supplier<Vector3D> velocityErrors = white(noise, "velocity", velocitySigmaMS);
        List<Trajectory.Knot> knots = new ArrayList<>();
        try (Operator.Progress progress = operator.begin("Orbit", count)) {
            orbit.fly(stepS, pushes, knot -> {
                knots.add(knot);
                progress.reach(knots.size());
            });
        }
        try (OemWriter oem =
                new OemWriter(out.folder().resolve(ORBIT), "closed loop", world.body(), world.earthRotation())) {
            for (Trajectory.Knot knot : knots) {
                oem.write(
                        OemWriter.epoch(world.date(knot.timeS()), world.utc()),
                        new PVCoordinates(
                                knot.position().add(positionErrors.get()),
                                knot.velocity().add(velocityErrors.get())));
            }
        }
        Files.deleteIfExists(out.folder().resolve(ACCELERATIONS));
        if (accelerationSigma > 0) {
            Stream<String> rows = IntStream.range(0, count)
                    .mapToObj(k -> DoubleStream.concat(
                                    DoubleStream.of(knots.get(k).timeS()),
                                    Arrays.stream(pushes.get(k).toArray()))
                            .mapToObj(Decimals::exact)
                            .collect(Collectors.joining(",")));
            Files.write(
                    out.folder().resolve(ACCELERATIONS),
                    Stream.concat(Stream.of("gps_s," + String.join(",", MeasuredAccelerations.COLUMNS)), rows)
                            .toList());
        }
    }

    private static Supplier<Vector3D> white(Noise noise, String name, double sigma) {
        RandomGenerator random = noise.stream("closed_loop." + name);
        return () -> Noise.gaussian(random).scalarMultiply(sigma);
    }
}
