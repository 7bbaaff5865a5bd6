package dev.gradnav.ground.link;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.link.Peer;
import dev.gradnav.flight.link.UdpLink;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.SyncPacket;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Flight software that sends only solutions, all at one place with no covariance, and never a status. */
final class StandIn implements AutoCloseable {
    private final UdpLink link = new UdpLink(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    private final Thread thread;
    private volatile boolean closed;

    /** It answers the steps up to a frame. */
    StandIn(double startS, double periodS, long lastAnswered) throws IOException {
        thread = new Thread(() -> {
            Packet packet = new Packet();
            while (!closed) {
                Peer rig = link.receive(packet, 20);
                if (rig != null
                        && packet.is(SyncPacket.LAYOUT)
                        && packet.getInt(SyncPacket.REQUEST) == 1
                        && packet.getLong(SyncPacket.FRAME) <= lastAnswered) {
                    long frame = packet.getLong(SyncPacket.FRAME);
                    rig.send(packet.begin(SolutionPacket.LAYOUT, startS + frame * periodS)
                            .set(SolutionPacket.FRAME, frame)
                            .set(SolutionPacket.POSITION, 0, 7e6)
                            .set(SolutionPacket.VELOCITY, 1, 7500)
                            .seal(0));
                }
            }
        });
        thread.start();
    }

    int port() {
        return link.port();
    }

    @Override
    public void close() {
        closed = true;
        FlightThreads.join(thread, 0);
        link.close();
    }
}
