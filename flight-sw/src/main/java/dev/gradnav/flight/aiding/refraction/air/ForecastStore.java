package dev.gradnav.flight.aiding.refraction.air;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.ForecastCommitPacket;
import dev.gradnav.flight.packet.ForecastPiecePacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Atmosphere;
import dev.gradnav.flight.upload.Forecast;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * Takes new forecasts in flight. Their pieces gather in a spare buffer, in any order. A commit checks the whole, and
 * only then exchanges that buffer for the one in use, so a forecast takes effect whole or not at all.
 */
public final class ForecastStore {
    private final Atmosphere atmosphere;
    private final AirProfile profile;
    private final CRC32 crc = new CRC32();
    private Buffer spare = new Buffer();
    private Buffer inUse = new Buffer();
    private int edition;

    private static final class Buffer {
        final byte[] bytes = new byte[Forecast.MAX_BYTES];
        final Forecast forecast = new Forecast(ByteBuffer.wrap(bytes));
        int length;
    }

    /** Keeps a profile supplied with the newest forecast. */
    public ForecastStore(Atmosphere atmosphere, AirProfile profile) {
        this.atmosphere = atmosphere;
        this.profile = profile;
    }

    /** The number of forecasts that have taken effect in flight. */
    public int edition() {
        return edition;
    }

    public Verdict store(Packet piece) {
        int offset = piece.getInt(ForecastPiecePacket.OFFSET);
        if (offset >= Forecast.MAX_BYTES) {
            return Verdict.OUT_OF_RANGE;
        }
        int count = Math.min(ForecastPiecePacket.DATA.count(), Forecast.MAX_BYTES - offset);
        System.arraycopy(piece.bytes(), ForecastPiecePacket.DATA.offset(), spare.bytes, offset, count);
        return Verdict.ACCEPTED;
    }

    /** A commit of the forecast that is in use changes nothing and is accepted, so a sender may repeat one. */
    public Verdict commit(Packet command, double nowS) {
        int length = command.getInt(ForecastCommitPacket.LENGTH);
        long checksum = command.getLong(ForecastCommitPacket.CHECKSUM);
        if (edition > 0 && inUse.length == length && holds(inUse, length, checksum)) {
            return Verdict.ACCEPTED;
        }
        if (!holds(spare, length, checksum)) {
            return Verdict.BAD_CRC;
        }
        if (!spare.forecast.fills(length)) {
            return Verdict.OUT_OF_RANGE;
        }
        if (nowS - spare.forecast.heights().lastS() >= AirProfile.EXPIRED_S) {
            return Verdict.LATE;
        }
        if (spare.forecast.heights().firstS() - nowS >= AirProfile.EXPIRED_S) {
            return Verdict.EARLY;
        }
        Buffer older = inUse;
        inUse = spare;
        spare = older;
        inUse.length = length;
        edition++;
        profile.use(inUse.forecast);
        return Verdict.ACCEPTED;
    }

    public int savedBytesMax() {
        return 2 * Integer.BYTES + Forecast.MAX_BYTES;
    }

    /** Pieces that await their commit are not saved. After a restart they must be sent again. */
    public void transfer(StateImage image) {
        edition = image.integer(edition);
        inUse.length = image.integer(inUse.length);
        image.bytes(inUse.bytes, inUse.length);
        profile.use(edition > 0 ? inUse.forecast : atmosphere.forecast().orElse(null));
    }

    private boolean holds(Buffer buffer, int length, long checksum) {
        crc.reset();
        crc.update(buffer.bytes, 0, Math.min(length, Forecast.MAX_BYTES));
        return crc.getValue() == checksum;
    }
}
