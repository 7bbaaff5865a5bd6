package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.executive.Restart;
import dev.gradnav.flight.navigator.Checkpoint;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.RecordingReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Where the replay of a recording begins whose first pieces have been deleted: at the first checkpoint that it holds.
 *
 * @param afterFrame the tick after which that was saved; empty if the flight itself restarted from it
 */
record ReplayStart(Restart restart, OptionalLong afterFrame) {
    /** Empty for a recording that has its beginning. */
    static Optional<ReplayStart> find(Path recording) throws IOException {
        try (RecordingReader reader = new RecordingReader(recording)) {
            boolean headless = false;
            for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                headless |= entry.kind() == RecordKind.PIECE && entry.payload().getInt() > 1;
                if (!headless && entry.kind() != RecordKind.NOTES) {
                    return Optional.empty();
                }
                if (entry.kind() == RecordKind.RESTART) {
                    return Optional.of(new ReplayStart(Restart.decode(entry.payload()), OptionalLong.empty()));
                }
                if (entry.kind() == RecordKind.CHECKPOINT) {
                    byte[] bytes = new byte[entry.payload().remaining()];
                    entry.payload().get(bytes);
                    return Optional.of(new ReplayStart(
                            new Restart(Optional.of(bytes), 0), OptionalLong.of(Checkpoint.nextFrame(bytes) - 1)));
                }
            }
            if (headless) {
                throw new InputException(
                        recording,
                        "lacks its earlier pieces and holds no checkpoint; put the piece before it back in "
                                + RecordingReader.PIECES);
            }
            return Optional.empty();
        }
    }

    /** Whether the replay begins after this record. */
    boolean follows(RecordingReader.Entry entry) {
        return afterFrame.isEmpty()
                ? entry.kind() == RecordKind.RESTART
                : entry.kind() == RecordKind.TICK && entry.payload().getInt(0) >= afterFrame.getAsLong();
    }
}
