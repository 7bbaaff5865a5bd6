package dev.gradnav.sim.injection;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.Injection;
import dev.gradnav.sim.fault.SystemFaults;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.instrument.Sampling;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.hipparchus.random.RandomGenerator;

/**
 * The way from the sensors to the flight software, with its faults. It also carries the flight computer's, as commands.
 */
final class FaultyLink implements PacketSource {
    /** A packet on its way. Those due at one time arrive by rank. */
    private record Delivery(double timeS, double rank, Packet packet) {}

    private final PacketSource sensors;
    private final List<Injection> injections;
    private final FlightFaults commands;
    private final Sampling frames;
    private final double startS;
    private final PriorityQueue<Delivery> underWay =
            new PriorityQueue<>(Comparator.comparingDouble(Delivery::timeS).thenComparingDouble(Delivery::rank));
    private long sent;

    FaultyLink(
            PacketSource sensors, List<Injection> injections, FlightFaults commands, Sampling frames, double startS) {
        this.sensors = sensors;
        this.injections = injections;
        this.commands = commands;
        this.frames = frames;
        this.startS = startS;
    }

    @Override
    public double nextTimeS() {
        return Math.min(
                Math.min(sensors.nextTimeS(), commands.nextTimeS()),
                underWay.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : underWay.element().timeS());
    }

    @Override
    public void emitUntil(double untilS, PacketSink sink) {
        while (nextTimeS() <= untilS) {
            double timeS = nextTimeS();
            commands.emitUntil(timeS, sink);
            sensors.emitUntil(timeS, packet -> transmit(new Packet().load(packet), timeS));
            while (!underWay.isEmpty() && underWay.element().timeS() <= timeS) {
                sink.accept(underWay.remove().packet());
            }
        }
    }

    private void transmit(Packet packet, double timeS) {
        double dueS = timeS;
        double rank = (double) sent++;
        int copies = 1;
        boolean lost = false;
        for (Injection injection : injections.stream()
                .filter(each -> each.fault().activeAt(timeS - startS))
                .toList()) {
            Fault fault = injection.fault();
            if (fault.is(SystemFaults.LINK_FLOOD)) {
                flood(injection, packet, timeS, rank);
            } else if (injection.occurs()) {
                if (fault.is(SystemFaults.LINK_DROP)) {
                    lost = true;
                } else if (fault.is(SystemFaults.LINK_DUPLICATE)) {
                    copies++;
                } else if (fault.is(SystemFaults.LINK_DELAY)) {
                    dueS = CucTime.round(dueS + fault.number("delay_s"));
                } else if (fault.is(SystemFaults.LINK_REORDER)) {
                    // Held until just before its frame, behind every packet that was not.
                    dueS = frames.timeAtOrAfter(startS, dueS);
                    rank = Float.MAX_VALUE * (1 + injection.random().nextDouble());
                } else if (fault.is(SystemFaults.LINK_CORRUPT)) {
                    flipBit(packet, injection.random());
                }
            }
        }
        for (int copy = 0; copy < copies && !lost; copy++) {
            underWay.add(new Delivery(dueS, rank, packet));
        }
    }

    /** Follows a packet with copies of it and with noise, in equal parts. */
    private void flood(Injection injection, Packet packet, double timeS, double rank) {
        for (int i = 1; i < injection.fault().number("factor"); i++) {
            byte[] bytes = packet.toByteArray();
            if (i % 2 == 0) {
                injection.random().nextBytes(bytes);
            }
            underWay.add(new Delivery(timeS, rank + 0.5, new Packet().load(bytes, 0, bytes.length)));
        }
    }

    private static void flipBit(Packet packet, RandomGenerator random) {
        int at = random.nextInt(packet.length());
        packet.bytes()[at] = (byte) (packet.bytes()[at] ^ (1 << random.nextInt(Byte.SIZE)));
    }
}
