package dev.gradnav.ground.orbit;

import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.Trajectory.Knot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orekit.utils.PVCoordinates;

/** The segments of a file as one orbit. Each is interpolated by itself, and where two overlap the later one holds. */
final class InterpolatedOrbit {

    /** A simpler field is chosen only if it leaves less than this share of the miss. */
    private static final double CLEARLY_BETTER = 0.8;

    /** A span of time, and the likely largest error in it. */
    private record Doubt(double fromS, double toS, double errorM) {}

    private final FreeFall fall;
    private final List<InterpolatedArc> arcs;
    private final Trajectory trajectory;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Discontinuities.Found> changes = new ArrayList<>();

    InterpolatedOrbit(List<Segment> segments, OrbitSource source) {
        List<FreeFall> falls = FreeFall.candidates(source.world());
        List<Stretch> stretches = segments.stream()
                .flatMap(segment -> Stretch.of(segment, source, falls.get(0)).stream())
                .sorted(Comparator.comparingDouble(Stretch::fromS).thenComparingDouble(Stretch::toS))
                .toList();
        Stretch longest = stretches.stream()
                .max(Comparator.comparingDouble(Stretch::lengthS))
                .filter(stretch -> stretch.knots().size() > 1)
                .orElseThrow(() -> source.error("has too few samples to interpolate; within its usable span it needs "
                        + Trajectory.SAMPLES_PER_ORBIT
                        + " to a revolution, and three in a row if it has no velocities"));
        fall = fitting(falls, longest.excerpt());
        arcs = stretches.stream()
                .map(stretch -> new InterpolatedArc(stretch, fall))
                .toList();
        new MotionCheck(source).require(arcs);
        trajectory =
                new Trajectory(arcs.stream().map(InterpolatedArc::usableKnots).toList(), this::at);
        Discontinuities discontinuities = new Discontinuities(arcs, fall);
        IntStream.range(0, arcs.size()).forEach(index -> survey(index, discontinuities));
    }

    Trajectory trajectory() {
        return trajectory;
    }

    /** The ends of the first gap that reaches into a span of time. */
    Optional<OrbitFile.Gap> gapWithin(double fromS, double toS) {
        return IntStream.range(1, arcs.size())
                .mapToObj(i -> List.of(
                        arcs.get(i - 1).knot(arcs.get(i - 1).toS()),
                        arcs.get(i).knot(arcs.get(i).fromS())))
                .filter(ends ->
                        ends.get(1).timeS() > Math.max(fromS, ends.get(0).timeS())
                                && ends.get(0).timeS() < toS
                                && fall.isGap(ends.get(0), ends.get(1)))
                .map(ends -> new OrbitFile.Gap(ends.get(0).timeS(), ends.get(1).timeS()))
                .findFirst();
    }

    Interpolation over(double fromS, double toS) {
        double squares = 0;
        Doubt worst = new Doubt(fromS, toS, 0);
        for (Doubt doubt : doubts) {
            double withinS = Math.min(toS, doubt.toS()) - Math.max(fromS, doubt.fromS());
            if (withinS > 0) {
                squares += withinS * doubt.errorM() * doubt.errorM();
                worst = doubt.errorM() > worst.errorM() ? doubt : worst;
            }
        }
        return new Interpolation(
                squares > 0 ? Math.sqrt(squares / (toS - fromS)) : 0,
                worst.errorM(),
                Math.max(0, worst.fromS() - fromS),
                changes.stream()
                        .filter(change -> change.toS() > fromS && change.fromS() < toS)
                        .map(change -> new Interpolation.Change(
                                change.burn() ? Interpolation.Change.BURN : Interpolation.Change.JUMP,
                                fall.world().utc(change.fromS()),
                                change.fromS() - fromS,
                                change.toS() - fromS,
                                change.deltaV(),
                                change.jumpM()))
                        .toList());
    }

    /** Between two arcs, the nearer one holds. */
    private PVCoordinates at(int index, double timeS) {
        boolean next = index + 1 < arcs.size()
                && arcs.get(index + 1).fromS() - timeS < timeS - arcs.get(index).toS()
                && timeS > arcs.get(index).toS();
        Knot knot = arcs.get(next ? index + 1 : index).knot(timeS);
        return new PVCoordinates(knot.position(), knot.velocity());
    }

    /** Lists the errors and the changes of one arc, as far as it is used, and of its join to the next. */
    private void survey(int index, Discontinuities discontinuities) {
        InterpolatedArc arc = arcs.get(index);
        boolean last = index + 1 == arcs.size();
        double endS = last ? arc.toS() : Math.min(arc.toS(), arcs.get(index + 1).fromS());
        List<Step> steps = arc.steps();
        List<Integer> used = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).to().timeS() > arc.fromS()
                        && steps.get(i).from().timeS() < endS)
                .boxed()
                .toList();
        NavigableMap<Double, Discontinuities.Found> found = new TreeMap<>();
        discontinuities
                .among(used.stream().map(steps::get).toList(), arc)
                .forEach(each -> found.put(each.fromS(), each));
        changes.addAll(found.values());
        for (int i : used) {
            double fromS = steps.get(i).from().timeS();
            doubts.add(new Doubt(
                    Math.max(fromS, arc.fromS()),
                    Math.min(steps.get(i).to().timeS(), endS),
                    Optional.ofNullable(found.floorEntry(fromS))
                            .map(Map.Entry::getValue)
                            .filter(change -> fromS < change.toS())
                            .map(change -> arc.errorWithinM(i, change))
                            .orElseGet(() -> arc.errorM(i))));
        }
        if (!last) {
            Knot from = arc.knot(endS);
            Knot to = arcs.get(index + 1).knot(arcs.get(index + 1).fromS());
            if (!fall.isGap(from, to)) {
                Step join = Step.between(from, to, fall);
                doubts.add(new Doubt(
                        endS,
                        to.timeS(),
                        join.offset().getNorm()
                                + join.velocityMiss().getNorm() * join.lengthS() / 2
                                + arc.roundingM()));
                changes.addAll(discontinuities.among(List.of(join), arc));
            }
        }
    }

    /** The free fall that misses some samples least. */
    private static FreeFall fitting(List<FreeFall> falls, Stretch trial) {
        FreeFall best = falls.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (FreeFall fall : falls) {
            double miss = Discontinuities.usual(
                    new InterpolatedArc(trial, fall).steps(),
                    step -> step.acceleration().getNorm());
            if (miss < CLEARLY_BETTER * least) {
                best = fall;
                least = miss;
            }
        }
        return best;
    }
}
