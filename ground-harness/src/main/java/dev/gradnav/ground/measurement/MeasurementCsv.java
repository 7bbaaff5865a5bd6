package dev.gradnav.ground.measurement;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.ground.format.CsvTable;
import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orekit.utils.Constants;

/** The CSV of measurements that docs/batch.md describes. */
public final class MeasurementCsv {
    /** The columns of a gradient tensor. */
    public static final List<String> TENSOR = Arrays.stream(GradientComponent.values())
            .map(component -> Field.label(component) + "_e")
            .toList();

    /** Those of a Hamilton quaternion that turns instrument axes into inertial ones. */
    public static final List<String> QUATERNION = List.of("qw", "qx", "qy", "qz");

    private static final List<String> STAR = List.of("star_x", "star_y", "star_z");
    private static final String GPS = "gps_s";
    private static final String UTC = "utc";
    private static final String FLAG = "flag";
    private static final String ANGLE = "refraction_arcsec";
    private static final String CAMERA = "camera";
    private static final String LATENCY = "latency_s";
    private static final int MAX_CAMERAS = 64;
    private static final double MAX_LATENCY_S = 60;

    private MeasurementCsv() {}

    static void read(Path file, World world, TagLatencies latencies, Readings readings) {
        CsvTable.read(file, Stream.concat(TENSOR.stream(), QUATERNION.stream()).toList(), row -> {
            double timeS = timeS(row, world);
            boolean flagged = flagged(row);
            boolean hasStar = !row.lacks(ANGLE);
            boolean hasAttitude = QUATERNION.stream().noneMatch(row::lacks);
            if (!hasStar && Stream.concat(TENSOR.stream(), QUATERNION.stream()).anyMatch(row::endsBefore)) {
                throw row.error("has fewer cells than the header; check that the file is whole");
            }
            if (!TENSOR.stream().allMatch(column -> row.text(column).isEmpty())) {
                readings.gradient(
                        timeS - latencyS(row, GradiometerPacket.LAYOUT, latencies),
                        TENSOR.stream()
                                .mapToDouble(column -> flagged || row.lacks(column) ? Double.NaN : row.number(column))
                                .toArray());
            }
            if (!flagged && hasAttitude) {
                readings.attitude(timeS - latencyS(row, AttitudePacket.LAYOUT, latencies), quaternion(row));
            }
            if (!flagged && hasStar) {
                readStar(row, timeS - latencyS(row, RefractionPacket.LAYOUT, latencies), readings);
            }
        });
    }

    /**
     * Writes a row for each gradient sample and then for each star, in time order and in full precision.
     *
     * @param latenciesRemoved whether each row says that it has no latency, so that none is taken out a second time
     */
    public static void write(Measurements measurements, boolean latenciesRemoved, Appendable out) throws IOException {
        record Line(double timeS, Stream<Double> values) {}
        Stream<Line> gradients = measurements.gradients().stream()
                .map(sample -> new Line(
                        sample.timeS(),
                        Stream.concat(
                                Stream.concat(
                                        Arrays.stream(sample.valuesE()).boxed(),
                                        IntStream.range(0, 4).mapToObj(sample.attitude()::get)),
                                Collections.nCopies(STAR.size() + 2, Double.NaN).stream())));
        Stream<Line> stars = measurements.stars().stream()
                .map(star -> new Line(
                        star.timeS(),
                        Stream.concat(
                                Collections.nCopies(TENSOR.size() + QUATERNION.size(), Double.NaN).stream(),
                                Stream.of(
                                        star.direction().x(),
                                        star.direction().y(),
                                        star.direction().z(),
                                        star.angleRad() / Constants.ARC_SECONDS_TO_RADIANS,
                                        (double) star.camera()))));
        out.append(Stream.of(List.of(GPS), TENSOR, QUATERNION, STAR, List.of(ANGLE, CAMERA))
                .flatMap(List::stream)
                .collect(Collectors.joining(",", "", latenciesRemoved ? "," + LATENCY + "\n" : "\n")));
        for (Line line : Stream.concat(gradients, stars)
                .sorted(Comparator.comparingDouble(Line::timeS))
                .toList()) {
            out.append(Stream.concat(Stream.of(line.timeS()), line.values())
                    .map(value -> value.isNaN() ? "" : Decimals.exact(value))
                    .collect(Collectors.joining(",", "", latenciesRemoved ? ",0\n" : "\n")));
        }
    }

    public static boolean flagged(CsvTable.Row row) {
        return !row.lacks(FLAG) && row.number(FLAG) != 0;
    }

    public static double[] quaternion(CsvTable.Row row) {
        double[] q = row.numbers(QUATERNION);
        if (!Readings.isUnit(q)) {
            throw row.error(
                    "the quaternion is not of unit length; check the columns qw, qx, qy and qz, or flag the row");
        }
        return q;
    }

    /** A row's GPS time. */
    public static double timeS(CsvTable.Row row, World world) {
        if (row.hasColumn(GPS)) {
            return row.gpsSeconds(GPS);
        }
        if (!row.hasColumn(UTC)) {
            throw row.error("has no time; name a column " + UTC + " or " + GPS);
        }
        return Dates.read(row.text(UTC), world.utc(), problem -> row.error(UTC + " " + problem))
                .gpsSeconds(world);
    }

    private static double latencyS(CsvTable.Row row, Layout sensor, TagLatencies latencies) {
        if (row.lacks(LATENCY)) {
            return latencies.latencyS(sensor);
        }
        if (!(row.number(LATENCY) >= 0 && row.number(LATENCY) <= MAX_LATENCY_S)) {
            throw row.error(
                    LATENCY + " is " + row.text(LATENCY) + ", but must be from 0 to " + Decimals.exact(MAX_LATENCY_S));
        }
        return latencies.statedS(row.number(LATENCY));
    }

    private static void readStar(CsvTable.Row row, double timeS, Readings readings) {
        double[] towards = row.numbers(STAR);
        Vector3 direction = Vector3.of(towards[0], towards[1], towards[2]);
        double camera = row.lacks(CAMERA) ? 0 : row.number(CAMERA);
        if (!Readings.isUnit(towards)) {
            throw row.error("the star's direction is not of unit length; check the columns star_x, star_y and star_z");
        }
        if (camera % 1 != 0 || camera < 0 || camera >= MAX_CAMERAS) {
            throw row.error(
                    "camera is " + row.text(CAMERA) + ", but must be a whole number from 0 to " + (MAX_CAMERAS - 1));
        }
        readings.star(timeS, (int) camera, direction, row.number(ANGLE) * Constants.ARC_SECONDS_TO_RADIANS);
    }
}
