package dev.gradnav.ground.measurement;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.UserPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.packet.gnss.GnssPacket;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.RecordingReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the sensor packets of a recording that {@link Measurements} has no place for. */
public final class UnusedPackets {
    private UnusedPackets() {}

    /** A note for each run folder among some sources that has any. */
    public static List<String> notes(List<Path> sources) {
        return sources.stream()
                .filter(Files::isDirectory)
                .flatMap(folder -> note(folder).stream())
                .toList();
    }

    private static Optional<String> note(Path folder) {
        Path file = folder.resolve(RecordingReader.FILE);
        long gnss = 0;
        long user = 0;
        try (RecordingReader reader = new RecordingReader(file)) {
            Packet packet = new Packet();
            for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                if (entry.kind() == RecordKind.PACKET && PacketCheck.verdict(entry.into(packet)) == Verdict.ACCEPTED) {
                    gnss += packet.is(GnssPacket.LAYOUT) ? 1 : 0;
                    user += packet.is(UserPacket.LAYOUT) ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
        String counts = Stream.of(Map.entry(gnss, " GNSS"), Map.entry(user, " user"))
                .filter(count -> count.getKey() > 0)
                .map(count -> count.getKey() + count.getValue())
                .collect(Collectors.joining(" and "));
        return gnss + user == 0
                ? Optional.empty()
                : Optional.of(
                        folder + " holds " + counts + (gnss + user == 1 ? " packet, which is" : " packets, which are")
                                + " left out; only gradients, attitudes and refraction angles are used");
    }
}
