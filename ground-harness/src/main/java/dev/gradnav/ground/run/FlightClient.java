package dev.gradnav.ground.run;

import dev.gradnav.flight.link.PacketSocket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.packet.Verdict;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The sensors' end of a UDP link: it sends packets, and asks the flight software where it is. */
final class FlightClient implements PacketSink {
    private static final long ANSWER_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final PacketSocket socket;
    private final InetSocketAddress flight;
    private final SequenceCounts counts = new SequenceCounts();
    private final Packet sync = new Packet();
    private long sent;

    FlightClient(PacketSocket socket, InetSocketAddress flight) {
        this.socket = socket;
        this.flight = flight;
    }

    @Override
    public void accept(Packet packet) {
        socket.send(packet, flight);
        sent++;
    }

    /** Sends a sync packet and returns its status, unless none comes in time. Telemetry is passed over. */
    Optional<Packet> ask(SyncPacket.Request request, long frame) {
        socket.send(
                counts.seal(sync.begin(SyncPacket.LAYOUT, 0)
                        .set(SyncPacket.REQUEST, request)
                        .set(SyncPacket.FRAME, (double) frame)
                        .set(SyncPacket.SENT, (double) sent)),
                flight);
        sent = 0;
        Packet status = new Packet();
        long deadline = System.nanoTime() + ANSWER_NANOS;
        for (long left = ANSWER_NANOS; left > 0; left = deadline - System.nanoTime()) {
            if (socket.receive(status, (int) TimeUnit.NANOSECONDS.toMillis(left) + 1) != null
                    && status.is(StatusPacket.LAYOUT)
                    && PacketCheck.verdict(status) == Verdict.ACCEPTED
                    && status.getInt(StatusPacket.SYNC_COUNT) == sync.sequenceCount()) {
                return Optional.of(status);
            }
        }
        return Optional.empty();
    }
}
