package dev.gradnav.ground.bench;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.score.TimeHistogram;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Races a filter against its Orekit peer over the same packets, once both have been shown to reach the same accuracy.
 */
final class FrameBench {
    /** The most by which the two errors may differ, as a factor. */
    private static final double SAME_ACCURACY = 1.15;

    /** A filter that takes a frame's packets and gives a position. */
    interface Contender {
        void fly(int frame, List<Packet> packets);

        Vector3D position();
    }

    private record Flight(TimeHistogram times, double errorM) {
        double medianUs() {
            return times.at(50);
        }

        Flight orFaster(Flight other) {
            return other.medianUs() < medianUs() ? other : this;
        }
    }

    /** The work of the validate and navigate stages: checks, the filter, fault detection, and the telemetry packets. */
    static final class Ours implements Contender {
        private final Packet solution = new Packet();
        private final NavigationLoop navigator;

        Ours(Upload upload) {
            navigator = new NavigationLoop(upload, packet -> {
                if (packet.is(SolutionPacket.LAYOUT)) {
                    solution.load(packet);
                }
            });
        }

        @Override
        public void fly(int frame, List<Packet> packets) {
            for (int i = 0; i < packets.size(); i++) {
                if (PacketCheck.verdict(packets.get(i)) == Verdict.ACCEPTED) {
                    navigator.announce(packets.get(i), navigator.receive(packets.get(i)));
                }
            }
            navigator.fly(frame, Shedding.NONE);
        }

        @Override
        public Vector3D position() {
            return new Vector3D(IntStream.range(0, 3)
                    .mapToDouble(axis -> solution.get(SolutionPacket.POSITION, axis))
                    .toArray());
        }
    }

    /**
     * A frame's gravity evaluations and nothing else: a tensor for the new sample, and three evaluations for each step
     * of the integrator.
     */
    private static final class GravityAlone implements Contender {
        private final GravityKernel gradients;
        private final GravityKernel dynamics;
        private final FieldPoint point = new FieldPoint();
        private final double evaluations;

        GravityAlone(Upload upload) {
            FilterSettings filter = upload.filter();
            gradients = GravityKernel.of(upload.gravity().truncatedTo(filter.gradientDegree()));
            dynamics = GravityKernel.of(upload.gravity().truncatedTo(filter.dynamicsDegree()));
            boolean differenced = filter.kind() == FilterKind.DIFFERENCED;
            double steps =
                    Math.ceil(upload.schedule().periodS() / OrbitPropagator.longestStepS(filter.dynamicsDegree()));
            evaluations = 3 * steps * (differenced ? 1 + filter.differencingInterval() : 1);
        }

        @Override
        public void fly(int frame, List<Packet> packets) {
            for (int stage = 0; stage < evaluations; stage++) {
                if (stage % 3 == 1
                        || OrbitPropagator.takesEveryTensor(dynamics.model().degree())) {
                    dynamics.evaluate(5e6, 3e6, 3e6 + frame, point);
                } else {
                    dynamics.accelerate(5e6, 3e6, 3e6 + frame, point);
                }
            }
            gradients.evaluate(5e6, 3e6, 3e6 + frame, point);
        }

        @Override
        public Vector3D position() {
            return Vector3D.ZERO;
        }
    }

    private final Workload workload;

    FrameBench(Workload workload) {
        this.workload = workload;
    }

    /** The contenders take turns, a flight each, and each keeps the flight with its best median. */
    BenchResult.Frame measure(FilterKind kind, Duration time) {
        Upload upload = workload.upload(kind);
        long deadline = System.nanoTime() + time.toNanos();
        Flight their = fly(new OrekitFilter(upload, workload.mission().world()));
        Flight our = fly(new Ours(upload));
        double gravityUs = fly(new GravityAlone(upload)).medianUs();
        while (System.nanoTime() - deadline < 0) {
            their = their.orFaster(
                    fly(new OrekitFilter(upload, workload.mission().world())));
            our = our.orFaster(fly(new Ours(upload)));
            gravityUs = Math.min(gravityUs, fly(new GravityAlone(upload)).medianUs());
        }
        if (!(Math.abs(Math.log(our.errorM() / their.errorM())) < Math.log(SAME_ACCURACY))) {
            throw new IllegalStateException("the " + Field.label(kind) + " filter reached " + our.errorM()
                    + " m and Orekit's " + their.errorM() + " m, so their times cannot be compared");
        }

        return new BenchResult.Frame(
                our.medianUs(),
                their.medianUs(),
                gravityUs,
                our.medianUs() / gravityUs,
                our.errorM(),
                their.errorM(),
                BenchResult.curve(our.times()),
                BenchResult.curve(their.times()));
    }

    private Flight fly(Contender contender) {
        TimeHistogram times = new TimeHistogram();
        List<Vector3D> positions = new ArrayList<>();
        for (int frame = 0; frame < workload.frames().size(); frame++) {
            List<Packet> packets = workload.frames().get(frame);
            long start = System.nanoTime();
            contender.fly(frame, packets);
            times.add((double) (System.nanoTime() - start) / 1e3);
            positions.add(contender.position());
        }
        return new Flight(times, workload.errorM(positions));
    }
}
