package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.packet.Packet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A link made of byte streams. Each has a thread that reads it and one that writes it, so a sender never waits. */
abstract class StreamLink implements Link {
    private static final int QUEUED_PACKETS = 1024;
    private static final int POLL_MS = 100;
    private static final int FLUSH_MS = 2000;

    private record Arrival(Peer from, Packet packet) {}

    private final Framing framing;
    private final LinkCounts counts = new LinkCounts();
    private final BlockingQueue<Arrival> arrivals = new ArrayBlockingQueue<>(QUEUED_PACKETS);
    private final Set<Connection> connections = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    StreamLink(Framing framing) {
        this.framing = framing;
    }

    @Override
    public @Nullable Peer receive(Packet into, int timeoutMs) {
        try {
            Arrival arrival = arrivals.poll(timeoutMs, TimeUnit.MILLISECONDS);
            if (arrival == null) {
                return null;
            }
            counts.add(LinkCounts.Item.RECEIVED, 1);
            into.load(arrival.packet());
            return arrival.from();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    @Override
    public LinkCounts counts() {
        return counts;
    }

    @Override
    public boolean delivers(Packet packet) {
        return Deframer.isPacket(packet);
    }

    /** Sends what is still queued, if that takes no more than two seconds. */
    @Override
    public void close() {
        closed = true;
        for (Connection connection : connections) {
            FlightThreads.join(connection.writer, FLUSH_MS);
            connection.close();
        }
    }

    boolean isClosed() {
        return closed;
    }

    Set<Connection> connections() {
        return connections;
    }

    /** One connection, from when it is opened until it breaks. */
    final class Connection {
        private final ByteChannel channel;
        private final BlockingQueue<byte[]> outgoing = new ArrayBlockingQueue<>(QUEUED_PACKETS);
        private final Thread writer = FlightThreads.daemon("link-writer", this::write);
        private volatile long heardNanos = System.nanoTime();

        /** The channel blocks. A read may give nothing. */
        Connection(ByteChannel channel) {
            this.channel = channel;
            connections.add(this);
            writer.start();
        }

        long heardNanos() {
            return heardNanos;
        }

        boolean isOpen() {
            return connections.contains(this);
        }

        void send(Packet packet) {
            if (!isOpen() || !outgoing.offer(framing.frame(packet))) {
                counts.add(LinkCounts.Item.UNSENT, 1);
            }
        }

        /** Reads until the connection ends, and passes the packets on as a peer's. */
        void read(Peer from) {
            Deframer deframer = new Deframer(framing, counts, packet -> pass(new Arrival(from, packet)));
            try {
                while (isOpen() && channel.read(deframer.buffer()) >= 0) {
                    deframer.scan();
                }
            } catch (IOException e) {
                // A broken connection ends like a closed one.
            }
            deframer.end();
            counts.add(LinkCounts.Item.DISCONNECTIONS, closed ? 0 : 1);
            close();
        }

        void close() {
            if (connections.remove(this)) {
                counts.add(LinkCounts.Item.UNSENT, outgoing.size());
                outgoing.clear();
                try {
                    channel.close();
                } catch (IOException e) {
                    // Nothing more is asked of it.
                }
            }
        }

        private void pass(Arrival arrival) {
            heardNanos = System.nanoTime();
            try {
                boolean passed = false;
                while (!passed && !closed) {
                    passed = arrivals.offer(arrival, POLL_MS, TimeUnit.MILLISECONDS);
                }
            } catch (InterruptedException e) {
                close();
            }
        }

        private void write() {
            try {
                while (isOpen() && !(closed && outgoing.isEmpty())) {
                    byte[] framed = outgoing.poll(POLL_MS, TimeUnit.MILLISECONDS);
                    if (framed != null) {
                        write(ByteBuffer.wrap(framed));
                    }
                }
            } catch (IOException | InterruptedException e) {
                counts.add(LinkCounts.Item.UNSENT, 1);
                close();
            }
        }

        private void write(ByteBuffer bytes) throws IOException {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            counts.add(LinkCounts.Item.SENT, 1);
        }
    }
}
