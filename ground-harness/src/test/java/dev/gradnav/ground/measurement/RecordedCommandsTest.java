package dev.gradnav.ground.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.packet.CancelBurnPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.UserPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.format.RecordingWriter;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.UploadSetup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An operator's commands go to the real navigator, whose answers are recorded with them. Frames are 30 s apart. */
class RecordedCommandsTest {
    @TempDir
    Path temp;

    private Upload upload;
    private RecordingWriter recording;
    private NavigationLoop flight;
    private double startS;
    private int count;

    @BeforeEach
    void start() throws IOException {
        upload = new UploadSetup(new Inputs(new ScenarioReader(Cli.shortScenario(temp)).scenario(), note -> {}))
                .upload();
        startS = upload.schedule().startS();
        recording = RecordingWriter.create(temp.resolve(RecordingReader.FILE), upload);
        boot();
    }

    @AfterEach
    void close() throws IOException {
        recording.close();
    }

    @Test
    void refusedBurnsAreLeftOut() {
        flyTo(300);
        send(burn(100, 10, 1));
        send(burn(600, 100, 2));
        send(burn(650, 100, 3));
        Packet damaged = burn(900, 10, 4);
        damaged.bytes()[damaged.length() - 3] ^= 1;
        send(damaged);
        assertThat(burns()).containsExactly(tuple(600.0, 100.0, 2.0));
    }

    @Test
    void aCancellationRemovesABurnOrCutsItShort() {
        send(burn(30, 10, 1));
        send(burn(100, 400, 2));
        send(burn(600, 10, 3));
        send(burn(700, 10, 4));
        send(cancel(600));
        flyTo(300);
        send(cancel(30));
        send(cancel(100));
        assertThat(burns()).containsExactly(tuple(30.0, 10.0, 1.0), tuple(100.0, 200.0, 1.0), tuple(700.0, 10.0, 4.0));

        send(new Packet()
                .begin(CancelBurnPacket.LAYOUT, startS)
                .set(CancelBurnPacket.ALL, 1)
                .seal(count++));
        assertThat(burns()).hasSize(2);
    }

    @Test
    void aBurnSentAfterARestartReplacesTheOneThatWasForgotten() {
        send(burn(600, 100, 1));
        boot();
        send(burn(650, 100, 2));
        assertThat(burns()).containsExactly(tuple(650.0, 100.0, 2.0));
    }

    @Test
    void userPacketsAreCountedAsLeftOut() {
        assertThat(UnusedPackets.notes(List.of(temp))).isEmpty();
        Packet packet = new Packet().begin(UserPacket.LAYOUT, startS);
        packet.addEntry();
        write(RecordKind.PACKET, packet.seal(0));
        assertThat(UnusedPackets.notes(List.of(temp)))
                .singleElement()
                .asString()
                .contains("1 user packet, which is");
    }

    private void boot() {
        flight = new NavigationLoop(upload, packet -> write(RecordKind.TELEMETRY, packet.seal(0)));
    }

    private void flyTo(int elapsedS) {
        while (flight.nextFrame() * 30 <= elapsedS) {
            flight.fly(flight.nextFrame(), Shedding.NONE);
        }
    }

    private Packet burn(double atS, double forS, double alongMS) {
        return PlannedBurn.of(atS, forS, 0, alongMS, 0)
                .writeTo(new Packet(), startS)
                .seal(count++);
    }

    private Packet cancel(double atS) {
        return new Packet().begin(CancelBurnPacket.LAYOUT, startS + atS).seal(count++);
    }

    private void send(Packet command) {
        write(RecordKind.PACKET, command);
        Verdict verdict = PacketCheck.verdict(command);
        flight.announce(command, verdict == Verdict.ACCEPTED ? flight.receive(command) : verdict);
    }

    private void write(RecordKind kind, Packet packet) {
        try {
            recording.writeNow(kind, packet.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The start, the duration and the size of each. */
    private List<Tuple> burns() {
        List<Burn> burns = RecordedCommands.read(temp).burns();
        return burns.stream()
                .map(burn -> tuple(
                        burn.fromS() - startS, burn.durationS(), burn.planned().y()))
                .toList();
    }
}
