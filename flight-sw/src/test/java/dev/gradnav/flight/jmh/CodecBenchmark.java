package dev.gradnav.flight.jmh;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.Verdict;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Checking a sensor packet, and writing a solution. */
@State(Scope.Thread)
public class CodecBenchmark {
    private final Packet gradient = Fixtures.gradient(Fixtures.START_S);
    private final Packet solution = new Packet();
    private int count;

    @Benchmark
    public Verdict validate() {
        return PacketCheck.verdict(gradient);
    }

    @Benchmark
    public Packet encode() {
        solution.begin(SolutionPacket.LAYOUT, Fixtures.START_S);
        for (int i = 0; i < SolutionPacket.COVARIANCE.count(); i++) {
            solution.set(SolutionPacket.COVARIANCE, i, count);
        }
        return solution.seal(count++);
    }
}
