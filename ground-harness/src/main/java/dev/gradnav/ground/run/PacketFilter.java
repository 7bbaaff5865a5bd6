package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.sim.instrument.PacketSource;
import java.util.Arrays;
import java.util.function.BiPredicate;

/**
 * Lets a user's fault change or drop each sensor packet, and seals it again. Commands pass untouched, and so do packets
 * that the link has corrupted, which a new CRC would make valid.
 *
 * @param fault takes a packet and its arrival in seconds from {@code startS}, and returns whether to send it
 */
record PacketFilter(PacketSource source, double startS, BiPredicate<Packet, Double> fault) implements PacketSource {
    @Override
    public double nextTimeS() {
        return source.nextTimeS();
    }

    @Override
    public void emitUntil(double untilS, PacketSink sink) {
        while (nextTimeS() <= untilS) {
            double timeS = nextTimeS();
            source.emitUntil(timeS, packet -> pass(packet, timeS - startS, sink));
        }
    }

    private void pass(Packet packet, double elapsedS, PacketSink sink) {
        Layout layout = PacketCatalog.find(packet.apid());
        int count = packet.sequenceCount();
        // The fault gets a copy, since a link that duplicates sends one buffer twice.
        Packet copy = new Packet().load(packet);
        if (layout == null
                || layout.kind() != Layout.Kind.SENSOR
                || !Arrays.equals(copy.seal(count).toByteArray(), packet.toByteArray())) {
            sink.accept(packet);
        } else if (fault.test(copy, elapsedS)) {
            sink.accept(copy.seal(count));
        }
    }
}
