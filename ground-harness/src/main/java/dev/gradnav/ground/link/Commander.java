package dev.gradnav.ground.link;

import dev.gradnav.flight.link.CommandKey;
import dev.gradnav.flight.packet.AckPacket;
import dev.gradnav.flight.packet.ForecastCommitPacket;
import dev.gradnav.flight.packet.ForecastPiecePacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Forecast;
import dev.gradnav.ground.format.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Sends commands to flight software, one at a time, and waits for each one's acknowledgement. */
public final class Commander implements Closeable {
    private static final int POLL_MS = 50;

    /** A forecast's packets do no harm if they arrive twice, so they are sent again when no answer comes. */
    private static final int FORECAST_ATTEMPTS = 3;

    /** The key to sign with, and the rising counters to sign. */
    public record Signature(CommandKey key, LongSupplier counters) {}

    private final LinkAddress flight;
    private final @Nullable Signature signature;
    private final Duration patience;
    private final LinkAddress.Dialled line;
    private int count = (int) System.currentTimeMillis();

    public Commander(LinkAddress flight, @Nullable Signature signature, Duration patience) throws IOException {
        this.flight = flight;
        this.signature = signature;
        this.patience = patience;
        line = flight.dial(Optional.empty());
    }

    /** The milliseconds since 1970. Each counter waits for a new one, so that a later process signs higher ones. */
    public static long clockCounter() {
        long last = System.currentTimeMillis();
        while (System.currentTimeMillis() == last) {
            LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(200));
        }
        return System.currentTimeMillis();
    }

    public Verdict send(Packet command) throws IOException {
        return send(command, 1);
    }

    /** Sends a forecast's pieces and then its commit, and stops at any refusal. {@code sent} is told of the bytes. */
    public Verdict upload(Forecast forecast, IntConsumer sent) throws IOException {
        byte[] bytes = forecast.toByteArray();
        int size = ForecastPiecePacket.DATA.count();
        for (int offset = 0; offset < bytes.length; offset += size) {
            Packet piece = new Packet().begin(ForecastPiecePacket.LAYOUT, 0).set(ForecastPiecePacket.OFFSET, offset);
            int length = Math.min(size, bytes.length - offset);
            System.arraycopy(bytes, offset, piece.bytes(), ForecastPiecePacket.DATA.offset(), length);
            Verdict verdict = send(piece, FORECAST_ATTEMPTS);
            if (verdict != Verdict.ACCEPTED) {
                return verdict;
            }
            sent.accept(offset + length);
        }
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return send(
                new Packet()
                        .begin(ForecastCommitPacket.LAYOUT, 0)
                        .set(ForecastCommitPacket.LENGTH, bytes.length)
                        .set(ForecastCommitPacket.CHECKSUM, (double) crc.getValue()),
                FORECAST_ATTEMPTS);
    }

    @Override
    public void close() {
        line.close();
    }

    private Verdict send(Packet command, int attempts) throws IOException {
        for (int attempt = 0; attempt < attempts; attempt++) {
            command.seal(count++);
            if (signature != null) {
                signature.key().sign(command, signature.counters().getAsLong());
            }
            if (PacketCheck.verdict(command) != Verdict.ACCEPTED) {
                throw new InputException("a value is outside the range that a "
                        + command.layout().name() + " command takes; docs/packets.md has the ranges");
            }
            line.peer().send(command);
            Optional<Verdict> verdict = awaitAck(command);
            if (verdict.isPresent()) {
                return verdict.get();
            }
        }
        throw new IOException("no acknowledgement from " + flight + "; is the flight software running there?");
    }

    private Optional<Verdict> awaitAck(Packet command) {
        Packet ack = new Packet();
        long deadline = System.nanoTime() + patience.toNanos();
        while (System.nanoTime() - deadline < 0) {
            if (line.link().receive(ack, POLL_MS) != null
                    && ack.is(AckPacket.LAYOUT)
                    && PacketCheck.verdict(ack) == Verdict.ACCEPTED
                    && ack.getInt(AckPacket.APID) == command.apid()
                    && ack.getInt(AckPacket.COUNT) == command.sequenceCount()) {
                return Optional.of(Verdict.values()[ack.getInt(AckPacket.VERDICT)]);
            }
        }
        return Optional.empty();
    }
}
