package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.AckPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;

/**
 * Who gets the telemetry: the rig, the peers given at the start, and those who subscribed. An acknowledgement also goes
 * to the sender of its command.
 */
final class Subscribers implements PacketSink {
    private static final int COMMANDS_REMEMBERED = 64;
    private static final int MAX_SUBSCRIBED = 4;

    private final RigLock rig;
    private final List<Peer> fixed;
    private final AtomicReferenceArray<Commander> commanders = new AtomicReferenceArray<>(COMMANDS_REMEMBERED);
    private int commands;
    private volatile List<Peer> subscribed = List.of();

    private record Commander(int apid, int count, Peer peer) {}

    Subscribers(RigLock rig, List<Peer> fixed) {
        this.rig = rig;
        this.fixed = List.copyOf(fixed);
    }

    void add(Peer peer) {
        subscribed = Stream.concat(Stream.of(peer), subscribed.stream().filter(Peer::isConnected))
                .distinct()
                .limit(MAX_SUBSCRIBED)
                .toList();
    }

    void expectAck(Packet command, Peer from) {
        commanders.set(
                Math.floorMod(commands++, COMMANDS_REMEMBERED),
                new Commander(command.apid(), command.sequenceCount(), from));
    }

    @Override
    public void accept(Packet packet) {
        Set<Peer> to = new LinkedHashSet<>();
        for (int i = 0; packet.is(AckPacket.LAYOUT) && i < COMMANDS_REMEMBERED; i++) {
            Commander commander = commanders.get(i);
            if (commander != null
                    && commander.apid() == packet.getInt(AckPacket.APID)
                    && commander.count() == packet.getInt(AckPacket.COUNT)
                    && commanders.compareAndSet(i, commander, null)) {
                to.add(commander.peer());
            }
        }
        to.addAll(rig.listeners());
        to.addAll(fixed);
        subscribed.stream().filter(Peer::isConnected).forEach(to::add);
        // One address that cannot be reached must not cost the others their telemetry.
        UncheckedIOException failure = null;
        for (Peer peer : to) {
            try {
                peer.send(packet);
            } catch (UncheckedIOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
