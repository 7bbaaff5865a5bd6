package dev.gradnav.ground.format;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * Reads back an OEM that {@link OemWriter} wrote. It streams, and makes none of the checks that a user's file needs.
 */
public final class OwnOem {
    private OwnOem() {}

    /** The file's states, at the flight times that they were written for. Empty if there are none. */
    public static Optional<Trajectory> read(Path file, World world) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (Stream<String> lines = Files.lines(file)) {
            List<Trajectory.Knot> knots = lines.filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
                    .map(line -> knot(line.split(" ", -1), world))
                    .toList();
            return knots.isEmpty() ? Optional.empty() : Optional.of(new Trajectory(List.of(knots)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | UncheckedIOException e) {
            throw new InputException(file, "is damaged; remove it to go on without it");
        }
    }

    private static Trajectory.Knot knot(String[] cells, World world) {
        return new Trajectory.Knot(
                CucTime.round(world.gpsSeconds(new AbsoluteDate(cells[0], world.utc()))),
                metres(cells, 1),
                metres(cells, 4));
    }

    private static Vector3D metres(String[] cells, int from) {
        return new Vector3D(IntStream.range(from, from + 3)
                .mapToDouble(i -> new BigDecimal(cells[i]).movePointRight(3).doubleValue())
                .toArray());
    }
}
