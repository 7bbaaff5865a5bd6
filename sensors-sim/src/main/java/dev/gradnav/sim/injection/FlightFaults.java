package dev.gradnav.sim.injection;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.SystemFaults;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.instrument.Sampling;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;

/**
 * The flight computer's faults, as the test commands that cause them. So they are recorded, and replay like any input.
 */
final class FlightFaults implements PacketSource {
    private static final int STATE_WORDS = 6;

    private record Due(double timeS, int index, Fault fault) {}

    private final PriorityQueue<Due> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Due::timeS).thenComparingInt(Due::index));
    private final SequenceCounts counts = new SequenceCounts();
    private final Sampling frames;
    private final double startS;

    FlightFaults(List<Fault> faults, Sampling frames, double startS) {
        this.frames = frames;
        this.startS = startS;
        faults.stream()
                .filter(fault -> fault.actsOn(FaultTarget.FLIGHT))
                .forEachOrdered(fault -> queue.add(new Due(CucTime.round(startS + fault.atS()), queue.size(), fault)));
    }

    @Override
    public double nextTimeS() {
        return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().timeS();
    }

    @Override
    public void emitUntil(double untilS, PacketSink sink) {
        while (nextTimeS() <= untilS) {
            Due due = queue.remove();
            Fault fault = due.fault();
            sink.accept(counts.seal(command(fault, new Packet().begin(TestPacket.LAYOUT, due.timeS()))));
            double againS = CucTime.round(due.timeS() + frames.periodS());
            boolean repeats = fault.is(SystemFaults.FLIGHT_BIT_FLIP) || fault.is(SystemFaults.FLIGHT_STAGE_EXCEPTION);
            if (repeats && fault.activeAt(againS - startS)) {
                queue.add(new Due(againS, due.index(), fault));
            }
        }
    }

    private static Packet command(Fault fault, Packet packet) {
        if (fault.is(SystemFaults.FLIGHT_STAGE_EXCEPTION)) {
            return packet.set(TestPacket.ACTION, TestPacket.Action.THROW)
                    .set(TestPacket.SUBJECT, Subject.valueOf(fault.word("stage").toUpperCase(Locale.ROOT)));
        }
        if (fault.is(SystemFaults.FLIGHT_BIT_FLIP)) {
            double word = (fault.word("in").equals("state") ? 0 : STATE_WORDS) + fault.number("element");
            return packet.set(TestPacket.ACTION, TestPacket.Action.FLIP)
                    .set(TestPacket.VALUE, Long.SIZE * word + fault.number("bit"));
        }
        return packet.set(
                        TestPacket.ACTION,
                        fault.is(SystemFaults.FLIGHT_RESET) ? TestPacket.Action.RESET : TestPacket.Action.STALL)
                .set(TestPacket.VALUE, Math.min(fault.forS(), TestPacket.VALUE.maximum()));
    }
}
