package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory.Knot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;

/**
 * Part of a segment in inertial axes, with no gap and no repeated time in it.
 *
 * @param knots with a velocity of zero where the file has none
 * @param fromS the start of the span that may be used, which lies within the knots
 */
record Stretch(List<Knot> knots, double fromS, double toS, Rounding rounding) {
    /** How far the rounding of its digits may have moved a sample. */
    record Rounding(double positionM, double velocityMS) {}

    /** Two samples of one time that are nearer than this are the two sides of a burn. */
    private static final double SAME_PLACE_M = 1000;
    /** No orbit lies below this share of the body's radius, or above this many radii. */
    private static final double LOWEST_RADII = 0.9;

    private static final double HIGHEST_RADII = 1000;
    private static final double FASTEST_M_S = 1e5;
    private static final double EXCERPT_STEP_S = 55;
    private static final int EXCERPT_SAMPLES = 30;
    /** Above this many times the lowest radius, the Sun and the Moon hide the difference between two fields. */
    private static final double EXCERPT_RADII = 2;

    /**
     * Cuts a segment where it has a gap or repeats a time. One or two positions by themselves are left out, since any
     * free fall fits them and nothing shows its error.
     */
    static List<Stretch> of(Segment segment, OrbitSource source, FreeFall fall) {
        List<List<Knot>> pieces = new ArrayList<>();
        Knot last = null;
        for (Sample sample : segment.samples()) {
            Knot knot = inertial(sample, segment.frame(), source);
            boolean repeated = last != null && knot.timeS() <= last.timeS();
            if (last != null
                    && repeated
                    && (knot.timeS() < last.timeS() || knot.position().distance(last.position()) > SAME_PLACE_M)) {
                throw source.error(
                        sample.line(),
                        "this sample's time is repeated or out of order; sort the file, and keep one satellite in it");
            }
            if (knot.equals(last)) {
                continue;
            }
            if (last == null || repeated || fall.isGap(last, knot)) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(knot);
            last = knot;
        }
        // The error of three rounded components is at most 0.87 of a last digit.
        Rounding rounding = new Rounding(resolution(segment, Sample::position), resolution(segment, Sample::velocity));
        double fromS = source.world().gpsSeconds(segment.from());
        double toS = source.world().gpsSeconds(segment.to());
        return pieces.stream()
                .filter(piece -> piece.size() > 2 || hasVelocity(piece.get(0)))
                .map(piece -> new Stretch(
                        piece,
                        Math.max(fromS, piece.get(0).timeS()),
                        Math.min(toS, piece.get(piece.size() - 1).timeS()),
                        rounding))
                .filter(stretch -> stretch.fromS() <= stretch.toS())
                .toList();
    }

    static boolean hasVelocity(Knot knot) {
        return knot.velocity().getNorm() > 0;
    }

    /** Some samples round the lowest, where the field matters most, far enough apart to show it above the rounding. */
    Stretch excerpt() {
        int lowest = IntStream.range(0, knots.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> knots.get(i).position().getNorm()))
                .orElseThrow();
        List<Knot> near = Stream.of(List.of(knots.get(lowest)), spaced(lowest, -1), spaced(lowest, 1))
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Knot::timeS))
                .toList();
        return near.size() < 2
                ? this
                : new Stretch(
                        near, near.get(0).timeS(), near.get(near.size() - 1).timeS(), rounding);
    }

    /** Samples for the excerpt, before (-1) or after (1) one. */
    private List<Knot> spaced(int index, int direction) {
        List<Knot> spaced = new ArrayList<>();
        double lastS = knots.get(index).timeS();
        double highestM = EXCERPT_RADII * knots.get(index).position().getNorm();
        for (int i = index + direction; i >= 0 && i < knots.size() && spaced.size() < EXCERPT_SAMPLES; i += direction) {
            if (spaced.size() > 1 && knots.get(i).position().getNorm() > highestM) {
                break;
            }
            if (Math.abs(knots.get(i).timeS() - lastS) >= EXCERPT_STEP_S) {
                spaced.add(knots.get(i));
                lastS = knots.get(i).timeS();
            }
        }
        return spaced;
    }

    double lengthS() {
        return knots.get(knots.size() - 1).timeS() - knots.get(0).timeS();
    }

    /** A sample that has no velocity is left at its own time, which a double misses by up to 0.2 microseconds. */
    static Knot inertial(Sample sample, Frame frame, OrbitSource source) {
        World world = source.world();
        Vector3D position = sample.position().value();
        Vector3D velocity = Optional.ofNullable(sample.velocity())
                .map(Sample.Written::value)
                .orElse(Vector3D.ZERO);
        double radii = position.getNorm() / world.equatorialRadiusM();
        if (!(radii > LOWEST_RADII && radii < HIGHEST_RADII && velocity.getNorm() < FASTEST_M_S)) {
            throw source.error(
                    sample.line(),
                    "this sample lies " + Decimals.significant(position.getNorm() / OrbitSource.METRES_PER_KM, 4)
                            + " km from the centre"
                            + (sample.velocity() == null
                                    ? ""
                                    : " at " + Decimals.significant(velocity.getNorm(), 4) + " m/s")
                            + ", which is no orbit about " + world.body().title() + "; check the file's units");
        }
        PVCoordinates state = frame.getKinematicTransformTo(world.inertial(), sample.date())
                .transformOnlyPV(new PVCoordinates(position, velocity));
        double timeS = world.gpsSeconds(sample.date());
        Vector3D moving = sample.velocity() == null ? Vector3D.ZERO : state.getVelocity();
        return new Knot(timeS, state.getPosition().add(world.date(timeS).durationFrom(sample.date()), moving), moving);
    }

    /** The median, since a writer may leave off trailing zeros. */
    private static double resolution(Segment segment, Function<Sample, Sample.@Nullable Written> vector) {
        double[] sorted = segment.samples().stream()
                .flatMap(sample -> Stream.ofNullable(vector.apply(sample)))
                .mapToDouble(Sample.Written::resolution)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
