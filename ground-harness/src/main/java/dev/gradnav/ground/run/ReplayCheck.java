package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.RecordingReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Holds a replay's solutions against the recorded ones, frame by frame. */
final class ReplayCheck {
    private ReplayCheck() {}

    /** A sentence on how they differ. Empty if every frame that both have is the same to the bit. */
    static Optional<String> difference(Path recorded, Path replayed) throws IOException {
        long differing = 0;
        long firstFrame = 0;
        double largestM = 0;
        try (RecordingReader original = new RecordingReader(recorded);
                RecordingReader again = new RecordingReader(replayed)) {
            Solution was = next(original);
            Solution is = next(again);
            while (was != null && is != null) {
                long ahead = is.frame() - was.frame();
                if (ahead == 0 && !is.equals(was)) {
                    firstFrame = differing++ == 0 ? is.frame() : firstFrame;
                    largestM = Math.max(largestM, position(is).distance(position(was)));
                }
                was = ahead >= 0 ? next(original) : was;
                is = ahead <= 0 ? next(again) : is;
            }
        }
        return differing == 0
                ? Optional.empty()
                : Optional.of(differing + " solutions differ from the recorded ones, from frame " + firstFrame
                        + " on and by up to " + Decimals.significant(largestM, 2)
                        + " m; that is to be expected if another release or kind of machine made the recording");
    }

    private static @Nullable Solution next(RecordingReader reader) throws IOException {
        Packet packet = new Packet();
        for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
            if (entry.kind() == RecordKind.TELEMETRY && entry.into(packet).is(SolutionPacket.LAYOUT)) {
                return Solution.of(packet);
            }
        }
        return null;
    }

    private static Vector3D position(Solution solution) {
        return new Vector3D(
                solution.state().get(0),
                solution.state().get(1),
                solution.state().get(2));
    }
}
