package dev.gradnav.flight.navigator;

import dev.gradnav.flight.aiding.builtin.BuiltinAiding;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.upload.Upload;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The bytes from which a navigator restarts: {@code GRADNAVC}, a version (2 bytes), a fingerprint of the settings that
 * shape the state (4), the next frame (4), the navigator's {@link StateSections}, and a CRC-32 of all that (4).
 */
public final class Checkpoint {
    private static final long MAGIC = 0x475241444E415643L;
    private static final short VERSION = 2;
    private static final int VERSION_AT = Long.BYTES;
    private static final int FINGERPRINT_AT = VERSION_AT + Short.BYTES;
    private static final int FRAME_AT = FINGERPRINT_AT + Integer.BYTES;

    private Checkpoint() {}

    /** Wraps what {@link NavigationLoop#save} wrote. */
    public static byte[] seal(ByteBuffer state, Upload upload) {
        ByteBuffer out = ByteBuffer.allocate(FRAME_AT + state.remaining() + Integer.BYTES);
        out.putLong(MAGIC)
                .putShort(VERSION)
                .putInt(fingerprint(upload, VERSION))
                .put(state);
        return out.putInt(crc(out.array(), out.position())).array();
    }

    /** Why these bytes cannot restart a flight with this upload, if they cannot. */
    public static Optional<String> problem(byte[] bytes, Upload upload) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        if (end < FRAME_AT + Integer.BYTES || in.getLong(0) != MAGIC || in.getInt(end) != crc(bytes, end)) {
            return Optional.of("it is damaged, or is not a checkpoint");
        }
        if (in.getShort(VERSION_AT) < 1 || in.getShort(VERSION_AT) > VERSION) {
            return Optional.of("it has format version " + in.getShort(VERSION_AT) + ", which needs a newer GradNav");
        }
        if (in.getInt(FINGERPRINT_AT) != fingerprint(upload, in.getShort(VERSION_AT))) {
            return Optional.of("it was saved with another start, other rates or another filter");
        }
        return Optional.empty();
    }

    /** The first frame that was not yet flown. */
    public static long nextFrame(byte[] bytes) {
        return ByteBuffer.wrap(bytes).getInt(FRAME_AT);
    }

    /**
     * Puts a checkpoint's content into a navigator's sections.
     *
     * @throws IllegalArgumentException with the reason, if it cannot be used
     */
    static void restore(byte[] bytes, Upload upload, StateSections sections) {
        problem(bytes, upload).ifPresent(problem -> {
            throw new IllegalArgumentException("the checkpoint cannot be used: " + problem);
        });
        ByteBuffer in = ByteBuffer.wrap(bytes, FRAME_AT, bytes.length - FRAME_AT - Integer.BYTES);
        if (in.getShort(VERSION_AT) == 1) {
            sections.restoreUnnamed(in, BuiltinAiding.CHECKPOINT_FORMAT_1);
        } else {
            sections.restore(in.position(FRAME_AT + Integer.BYTES));
        }
    }

    /** Format 1 has no groups of parameters. */
    private static int fingerprint(Upload upload, short version) {
        StateList states = BuiltinAiding.states(upload);
        return upload.fingerprint(
                (version == 1 ? states.withoutGroups() : states).layout().shape());
    }

    private static int crc(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
