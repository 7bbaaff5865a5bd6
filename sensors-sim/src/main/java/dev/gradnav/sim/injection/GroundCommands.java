package dev.gradnav.sim.injection;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.flight.packet.TimeCorrelationPacket;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Noise;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hipparchus.random.RandomGenerator;

/** Packets with the ground's commands among them. No fault of the sensors' link touches those. */
public final class GroundCommands implements PacketSource {
    /** A burn is announced as early as it can be, and again this long before it begins, for a flight that was down. */
    private static final double NOTICE_S = 600;

    /** But no more than this many are announced ahead, which the flight software has room for. */
    private static final int MOST_WAITING = 32;

    private record Due(double timeS, Packet command) {}

    private final PacketSource others;
    private final double startS;
    private final SequenceCounts counts = new SequenceCounts();
    private final Queue<Due> burns = new PriorityQueue<>(Comparator.comparingDouble(Due::timeS)
            .thenComparingDouble(due -> due.command().timeS()));
    private Iterator<Due> correlations = Collections.emptyIterator();
    private Due nextCorrelation = new Due(Double.POSITIVE_INFINITY, new Packet());

    public GroundCommands(PacketSource others, double startS) {
        this.others = others;
        this.startS = startS;
    }

    /** Announces burns, whose times count from the start. */
    public GroundCommands announcing(List<PlannedBurn> plan) {
        List<PlannedBurn> inOrder = plan.stream()
                .sorted(Comparator.comparingDouble(PlannedBurn::atS))
                .toList();
        for (int i = 0; i < inOrder.size(); i++) {
            double earliestS =
                    i < MOST_WAITING ? 0 : inOrder.get(i - MOST_WAITING).endS();
            PlannedBurn burn = inOrder.get(i);
            DoubleStream.of(earliestS, Math.max(earliestS, burn.atS() - NOTICE_S))
                    .distinct()
                    .forEach(sentS ->
                            burns.add(new Due(CucTime.round(startS + sentS), burn.writeTo(new Packet(), startS))));
        }
        return this;
    }

    /** Measures the clock's error once in each period, the first time a period after the start. */
    public GroundCommands correlating(DoubleUnaryOperator errorByElapsedS, double periodS, double sigmaS, Noise noise) {
        RandomGenerator random = noise.stream("clock.correlation");
        correlations = LongStream.iterate(1, count -> count + 1)
                .mapToObj(count -> {
                    double timeS = CucTime.round(startS + count * periodS);
                    return new Due(
                            timeS,
                            new Packet()
                                    .begin(TimeCorrelationPacket.LAYOUT, timeS)
                                    .set(
                                            TimeCorrelationPacket.OFFSET,
                                            errorByElapsedS.applyAsDouble(timeS - startS)
                                                    + sigmaS * random.nextGaussian())
                                    .set(TimeCorrelationPacket.SIGMA, sigmaS));
                })
                .iterator();
        nextCorrelation = correlations.next();
        return this;
    }

    @Override
    public double nextTimeS() {
        return Math.min(
                Math.min(others.nextTimeS(), nextCorrelation.timeS()),
                burns.isEmpty() ? Double.POSITIVE_INFINITY : burns.element().timeS());
    }

    @Override
    public void emitUntil(double untilS, PacketSink sink) {
        for (double timeS = nextTimeS(); timeS <= untilS; timeS = nextTimeS()) {
            while (!burns.isEmpty() && burns.element().timeS() <= timeS) {
                sink.accept(counts.seal(burns.remove().command()));
            }
            if (nextCorrelation.timeS() <= timeS) {
                sink.accept(counts.seal(nextCorrelation.command()));
                nextCorrelation = correlations.next();
            }
            others.emitUntil(timeS, sink);
        }
    }
}
