package dev.gradnav.ground.link;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.link.CommandKey;
import dev.gradnav.flight.link.Framing;
import dev.gradnav.flight.packet.ChallengePacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.flight.packet.SignedSyncPacket;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.packet.Verdict;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The rig's end of a link: it sends packets, asks the flight software where it is, and listens on a thread of its own.
 */
public final class FlightClient implements PacketSink, AutoCloseable {
    private static final double ANSWER_S = 0.2;

    /** On a slow line an answer may have to wait for a frame's telemetry. */
    private static final int ANSWER_BYTES = 2048;

    private static final long RECONNECT_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final int POLL_MS = 50;

    private final LinkAddress address;
    private final LinkAddress.Dialled line;
    private final Optional<CommandKey> key;
    private final Answers answers;
    private final BlockingQueue<Packet> replies = new ArrayBlockingQueue<>(16);
    private final Thread listener = FlightThreads.daemon("rig", this::listen);
    private final SequenceCounts counts = new SequenceCounts();
    private final Packet sync = new Packet();
    private long sent;
    private long sentBytes;
    private long nonce;
    private long counter;
    private long reconnectedNanos = System.nanoTime();
    private volatile long heardNanos = System.nanoTime();
    private volatile boolean answersSync;
    private volatile boolean closed;

    /** With a key, the sync packets and the commands are signed. */
    public FlightClient(LinkAddress address, LinkAddress.Dialled line, Optional<CommandKey> key, Answers answers) {
        this.address = address;
        this.line = line;
        this.key = key;
        this.answers = answers;
        listener.start();
    }

    /** Whether a status has ever come, in time or not. */
    public boolean answersSync() {
        return answersSync;
    }

    @Override
    public synchronized void accept(Packet packet) {
        boolean signs = key.isPresent() && PacketCheck.isWholeCommand(packet);
        line.peer().send(signs ? key.get().sign(new Packet().load(packet), Commander.clockCounter()) : packet);
        sent += line.link().delivers(packet) ? 1 : 0;
        sentBytes += packet.length() + Framing.MARKED.markerBytes();
    }

    /** Sends a sync packet, and returns the wall time by which its answer should have come. */
    public synchronized long tell(SyncPacket.Request request, long frame) {
        if (key.isPresent()) {
            sync.begin(SignedSyncPacket.LAYOUT, 0)
                    .set(SignedSyncPacket.NONCE, (double) nonce)
                    .set(SignedSyncPacket.REQUEST, request)
                    .set(SignedSyncPacket.FRAME, (double) frame)
                    .set(SignedSyncPacket.SENT, (double) sent);
            key.get().sign(counts.seal(sync), ++counter);
        } else {
            counts.seal(sync.begin(SyncPacket.LAYOUT, 0)
                    .set(SyncPacket.REQUEST, request)
                    .set(SyncPacket.FRAME, (double) frame)
                    .set(SyncPacket.SENT, (double) sent));
        }
        replies.clear();
        line.peer().send(sync);
        double waitS = ANSWER_S + address.secondsPerByte() * (double) (sentBytes + ANSWER_BYTES);
        sent = 0;
        sentBytes = 0;
        return System.nanoTime() + Math.round(1e9 * waitS);
    }

    /** Sends a sync packet and returns its status, unless none comes in time. One thread at a time may ask. */
    public Optional<Packet> ask(SyncPacket.Request request, long frame) {
        long deadline = tell(request, frame);
        for (Packet reply = reply(deadline); reply != null; reply = reply(deadline)) {
            if (reply.is(ChallengePacket.LAYOUT)) {
                nonce = reply.getLong(ChallengePacket.NONCE);
                counter = reply.getLong(ChallengePacket.COUNTER);
                tell(request, frame);
            } else if (reply.getInt(StatusPacket.SYNC_COUNT) == sync.sequenceCount()) {
                return Optional.of(reply);
            }
        }
        if (answersSync
                && System.nanoTime() - heardNanos > RECONNECT_NANOS
                && System.nanoTime() - reconnectedNanos > RECONNECT_NANOS) {
            reconnectedNanos = System.nanoTime();
            line.peer().reconnect();
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        closed = true;
        FlightThreads.join(listener, 0);
    }

    private @Nullable Packet reply(long deadline) {
        try {
            return deadline - System.nanoTime() < 0
                    ? null
                    : replies.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private void listen() {
        Packet packet = new Packet();
        while (!closed) {
            if (line.link().receive(packet, POLL_MS) == null) {
                continue;
            }
            heardNanos = System.nanoTime();
            boolean status = packet.is(StatusPacket.LAYOUT);
            if ((status || packet.is(ChallengePacket.LAYOUT)) && PacketCheck.verdict(packet) == Verdict.ACCEPTED) {
                answersSync |= status;
                if (!replies.offer(new Packet().load(packet))) {
                    replies.clear();
                }
            } else {
                answers.arrived(packet, heardNanos);
            }
        }
    }
}
