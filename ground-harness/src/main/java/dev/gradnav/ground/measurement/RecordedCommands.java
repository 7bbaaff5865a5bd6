package dev.gradnav.ground.measurement;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.model.BurnPlan;
import dev.gradnav.flight.packet.AckPacket;
import dev.gradnav.flight.packet.BurnPacket;
import dev.gradnav.flight.packet.CancelBurnPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.TimeCorrelationPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.RecordingReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a flight was told of its burns and its clock. A command counts if the flight acknowledged it as accepted,
 * and is then obeyed by the flight software's own {@link BurnPlan}.
 */
public final class RecordedCommands {
    private final BurnPlan plan = new BurnPlan();

    /** Copies by their number, since the plan reuses the places of burns that are over. */
    private final Map<Integer, Burn> burns = new HashMap<>();

    /** By their time, since one that is sent again after a restart tells nothing new. */
    private final Map<Double, Announcements.Correlation> correlations = new TreeMap<>();

    private @Nullable Packet unanswered;
    private int lastNumber;

    private RecordedCommands() {}

    public static Announcements read(Path folder) {
        Path file = folder.resolve(RecordingReader.FILE);
        RecordedCommands commands = new RecordedCommands();
        try (RecordingReader reader = new RecordingReader(file)) {
            Packet packet = new Packet();
            for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                if (entry.kind() == RecordKind.PACKET) {
                    commands.received(entry.into(packet));
                } else if (entry.kind() == RecordKind.TELEMETRY
                        && entry.into(packet).is(AckPacket.LAYOUT)) {
                    commands.answered(packet);
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
        return new Announcements(
                commands.burns.values().stream()
                        .sorted(Comparator.comparingDouble(Burn::fromS))
                        .toList(),
                List.copyOf(commands.correlations.values()));
    }

    private void received(Packet packet) {
        unanswered = PacketCheck.isWholeCommand(packet) ? new Packet().load(packet) : null;
    }

    /** An acknowledgement follows its command, and is tagged with the time up to which the orbit had been flown. */
    private void answered(Packet ack) {
        Packet command = unanswered;
        unanswered = null;
        if (command == null
                || ack.getInt(AckPacket.APID) != command.apid()
                || ack.getInt(AckPacket.COUNT) != command.sequenceCount()
                || ack.getInt(AckPacket.VERDICT) != Verdict.ACCEPTED.ordinal()) {
            return;
        }
        if (command.is(BurnPacket.LAYOUT)) {
            add(command, ack.timeS());
        } else if (command.is(CancelBurnPacket.LAYOUT)) {
            cancel(command, ack.timeS());
        } else if (command.is(TimeCorrelationPacket.LAYOUT)) {
            correlations.put(
                    command.timeS(),
                    new Announcements.Correlation(
                            command.timeS(),
                            command.get(TimeCorrelationPacket.OFFSET),
                            command.get(TimeCorrelationPacket.SIGMA)));
        }
    }

    private void add(Packet command, double nowS) {
        // A flight accepts a burn that overlaps another only if a restart has made it forget that one.
        Burn told = new Burn().set(command, 0);
        told.delay(Math.max(0, nowS - told.fromS()));
        for (Burn earlier : new ArrayList<>(burns.values())) {
            if (told.fromS() < earlier.toS() && earlier.fromS() < told.toS()) {
                cancel(new Packet().begin(CancelBurnPacket.LAYOUT, earlier.fromS()), nowS);
            }
        }
        if (plan.add(command, nowS) == Verdict.ACCEPTED) {
            remember(++lastNumber);
        }
    }

    private void cancel(Packet command, double nowS) {
        List<Integer> waiting = burns.keySet().stream()
                .filter(number -> plan.numbered(number) != null)
                .toList();
        plan.cancel(command, nowS);
        waiting.forEach(this::remember);
    }

    private void remember(int number) {
        Burn planned = plan.numbered(number);
        if (planned == null) {
            burns.remove(number);
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(BurnPlan.SAVED_BYTES);
        planned.transfer(new StateImage(bytes).saving());
        Burn copy = new Burn();
        copy.transfer(new StateImage(bytes.rewind()).restoring());
        burns.put(number, copy);
    }
}
