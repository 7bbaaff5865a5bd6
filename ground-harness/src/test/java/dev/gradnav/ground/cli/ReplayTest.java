package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    @TempDir
    Path temp;

    @Test
    void aPacedRunThatShedWorkReplaysToTheBit() throws IOException {
        // No computer meets a deadline of a microsecond, so work is shed whatever the load.
        Cli.run(
                        "run",
                        Cli.shortScenario(temp),
                        "--pace",
                        10000,
                        "--set",
                        "flight.deadline_ms=0.001",
                        "--out",
                        temp.resolve("run"))
                .succeeded();
        assertThat(Cli.number(Cli.summary(temp.resolve("run")), "timing.frames_shed.prediction_only"))
                .isPositive();
        Files.delete(temp.resolve("short.yaml"));
        assertThat(Cli.run("replay", temp.resolve("run"), "--out", temp.resolve("again"))
                        .succeeded()
                        .err())
                .doesNotContain("differ");
        assertThat(Cli.solutions(temp.resolve("again"))).isNotEmpty().isEqualTo(Cli.solutions(temp.resolve("run")));
        assertThat(temp.resolve("again/truth.oem")).hasSameBinaryContentAs(temp.resolve("run/truth.oem"));
    }

    @Test
    void anotherFilterOnTheRecordingEqualsARunWithThatFilter() throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("run"));
        Cli.fly(temp.resolve("short.yaml"), temp.resolve("ten"), "flight.differencing_interval=10");
        Cli.run(
                        "replay",
                        temp.resolve("run"),
                        "--set",
                        "flight.differencing_interval=10",
                        "--out",
                        temp.resolve("again"))
                .succeeded();
        assertThat(Cli.solutions(temp.resolve("again")))
                .isEqualTo(Cli.solutions(temp.resolve("ten")))
                .isNotEqualTo(Cli.solutions(temp.resolve("run")));
        Cli.run("replay", temp.resolve("run"), "--set", "seed=3", "--out", temp.resolve("no"))
                .refused("seed cannot be changed");
        Cli.run("replay", temp.resolve("run"), "--out", temp.resolve("run")).refused("would replace it");
        Cli.run("replay", temp, "--out", temp.resolve("no")).refused("not a run folder");
    }

    @Test
    void aTornRecordingIsScoredUpToItsLastWholeRecord() throws IOException {
        Path run = temp.resolve("run");
        Cli.fly(Cli.shortScenario(temp), run);
        List<String> whole = Cli.solutions(run);
        try (FileChannel recording = FileChannel.open(run.resolve("recording.bin"), StandardOpenOption.WRITE)) {
            recording.truncate(recording.size() - 50_001);
        }
        Cli.run("score", run, "--set", "score_from_s=100").succeeded();
        assertThat(Cli.summary(run).get("complete").asBoolean()).isFalse();
        assertThat(Cli.number(Cli.summary(run), "accuracy.from_s")).isEqualTo(100);
        assertThat(whole)
                .startsWith(Cli.solutions(run).toArray(String[]::new))
                .hasSizeBetween(
                        Cli.solutions(run).size() + 50, Cli.solutions(run).size() + 100);
    }

    @Test
    void theExportIsAPlainStreamOfSoundPackets() throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("run"));
        Cli.run("packets", temp.resolve("run"), "--only", "sensor", "--export", temp.resolve("stream"))
                .succeeded();
        ByteBuffer stream = ByteBuffer.wrap(Files.readAllBytes(temp.resolve("stream")));
        int packets = 0;
        for (int at = 0; at < stream.limit(); at += stream.getChar(at + 4) + 7, packets++) {
            assertThat(PacketCheck.verdict(new Packet().load(stream.array(), at, stream.getChar(at + 4) + 7)))
                    .isEqualTo(Verdict.ACCEPTED);
        }
        assertThat(packets).isEqualTo(3 * 241);
    }
}
