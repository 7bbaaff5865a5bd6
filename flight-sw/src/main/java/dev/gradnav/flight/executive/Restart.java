package dev.gradnav.flight.executive;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * How a flight goes on from an earlier one.
 *
 * @param checkpoint none if no checkpoint could be used, so that the flight starts from its first guess
 * @param refused how many newer checkpoints were found damaged
 */
public record Restart(Optional<byte[]> checkpoint, int refused) {
    /** The payload of its {@link RecordKind#RESTART} record. */
    public byte[] encode() {
        byte[] bytes = checkpoint.orElse(new byte[0]);
        return ByteBuffer.allocate(Integer.BYTES + bytes.length)
                .putInt(refused)
                .put(bytes)
                .array();
    }

    public static Restart decode(ByteBuffer in) {
        int refused = in.getInt();
        byte[] bytes = new byte[in.remaining()];
        in.get(bytes);
        return new Restart(bytes.length == 0 ? Optional.empty() : Optional.of(bytes), refused);
    }
}
