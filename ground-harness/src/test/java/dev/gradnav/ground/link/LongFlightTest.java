package dev.gradnav.ground.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.link.CommandGuard;
import dev.gradnav.flight.link.CommandKey;
import dev.gradnav.flight.packet.CheckpointPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.KeyFile;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flights that are stopped, or have no end. */
class LongFlightTest {
    @TempDir
    Path temp;

    @Test
    void anOpenEndedFlightRollsOverGoesOnAfterSigtermAndReplaysFromWhatIsKept() throws IOException {
        Path scenario = Cli.shortScenario(temp);
        Path out = temp.resolve("long");
        Object[] command = {
            "flight",
            scenario,
            "--listen",
            0,
            "--open-ended",
            "--roll-mb",
            0.1,
            "--keep-pieces",
            2,
            "--set",
            "flight.period_s=10",
            "--out",
            out
        };
        try (Child flight = new Child(temp, command)) {
            assertThat(step(flight.port(), 500)).isEqualTo(0);
            flight.interrupt();
        }
        assertThat(Cli.summary(out).at("/link/ended_by").asText()).isEqualTo("stopped");
        try (Child flight = new Child(temp, command)) {
            assertThat(step(flight.port(), 1500)).isEqualTo(500);
            flight.interrupt();
        }
        assertThat(out.resolve("recordings").toFile().list()).hasSize(2).doesNotContain("000001.bin");
        assertThat(Cli.summary(out).get("complete").asBoolean()).isTrue();
        Cli.run("replay", out, "--out", temp.resolve("again")).succeeded();
        List<String> flown = Cli.solutions(out);
        assertThat(flown.get(flown.size() - 1)).contains("\"frame\":1499,");
        assertThat(Cli.solutions(temp.resolve("again"))).hasSizeGreaterThan(flown.size() / 2);
        assertThat(flown).endsWith(Cli.solutions(temp.resolve("again")).toArray(String[]::new));
    }

    /** The far address is only a value here: nothing is sent. */
    @Test
    void aCommandCannotBeReplayedAfterARestart() throws IOException {
        Path file = Files.writeString(temp.resolve("key"), "  0123456789abcdef\r\n");
        Optional<InetAddress> far = Optional.of(InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}));
        CommandKey key = new CommandKey("0123456789abcdef".getBytes(StandardCharsets.US_ASCII));
        LongFunction<Verdict> afterRestart = counter -> new CommandGuard(KeyFile.credentials(file, null), false)
                .judge(key.sign(new Packet().begin(CheckpointPacket.LAYOUT, 0).seal(0), counter), far);
        assertThat(LongStream.of(7, 7, 6, 8).mapToObj(afterRestart))
                .containsExactly(Verdict.ACCEPTED, Verdict.STALE_COUNTER, Verdict.STALE_COUNTER, Verdict.ACCEPTED);
        assertThat(temp.resolve("key.counter")).hasContent("8");

        Path scenario = Cli.shortScenario(temp);
        Files.writeString(temp.resolve("key.counter"), "eight");
        Cli.run("flight", scenario, "--key-file", file).refused("does not hold a counter");
        Cli.run("flight", scenario, "--key-file", Files.writeString(file, "short"))
                .refused("at least 16");
        Cli.run("flight", scenario, "--require-signed-sync").refused("--key-file");
    }

    /** Steps a flight with no sensor up to a frame, and returns the frame at which it was. */
    private static long step(String port, long toFrame) throws IOException {
        LinkAddress address = LinkAddress.parse(port);
        Answers ignored = new Answers(new Schedule(0, 1, 1, 1, 1), (kind, bytes, length) -> {}, note -> {});
        try (LinkAddress.Dialled line = address.dial(Optional.empty());
                FlightClient client = new FlightClient(address, line, Optional.empty(), ignored)) {
            AtomicLong first = new AtomicLong(-1);
            Child.await(() -> client.ask(SyncPacket.Request.POLL, 0)
                    .map(status -> first.addAndGet(1 + status.getLong(StatusPacket.NEXT_FRAME)))
                    .isPresent());
            for (long frame = first.get(); frame < toFrame; ) {
                frame = client.ask(SyncPacket.Request.STEP, frame)
                        .map(status -> status.getLong(StatusPacket.NEXT_FRAME))
                        .orElse(frame);
            }
            return first.get();
        }
    }
}
