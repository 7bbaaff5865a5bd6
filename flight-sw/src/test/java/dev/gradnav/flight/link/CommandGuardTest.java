package dev.gradnav.flight.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.Verdict;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The far address is only a value here: nothing is sent. */
class CommandGuardTest {
    private static final byte[] SECRET = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private final CommandKey key = new CommandKey(SECRET);
    private final AtomicLong last = new AtomicLong(5);
    private final CommandGuard guard = new CommandGuard(
            new CommandGuard.Credentials(key, new CommandGuard.Counter() {
                @Override
                public long last() {
                    return last.get();
                }

                @Override
                public void advance(long counter) {
                    last.set(counter);
                }
            }),
            false);

    @Test
    void aFarCommandNeedsTheKeyAndAFreshCounter() throws UnknownHostException {
        Optional<InetAddress> far = Optional.of(InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}));
        assertThat(guard.judge(command(), far)).isEqualTo(Verdict.UNAUTHENTICATED);
        assertThat(guard.judge(new CommandKey(new byte[16]).sign(command(), 9), far))
                .isEqualTo(Verdict.UNAUTHENTICATED);
        assertThat(guard.judge(
                        key.sign(command(), 9)
                                .set(ControlPacket.CONTROL, Control.FORCE)
                                .seal(0),
                        far))
                .isEqualTo(Verdict.UNAUTHENTICATED);
        assertThat(guard.judge(key.sign(command(), 5), far)).isEqualTo(Verdict.STALE_COUNTER);
        assertThat(guard.judge(key.sign(command(), 6), far)).isEqualTo(Verdict.ACCEPTED);
        assertThat(guard.judge(key.sign(command(), 6), far)).isEqualTo(Verdict.STALE_COUNTER);
        assertThat(new CommandGuard(null, true).judge(key.sign(command(), 7), far))
                .isEqualTo(Verdict.UNAUTHENTICATED);
    }

    @Test
    void loopbackNeedsNoKeyButTestCommandsNeedLeave() {
        assertThat(guard.judge(command(), Optional.of(InetAddress.getLoopbackAddress())))
                .isEqualTo(Verdict.ACCEPTED);
        assertThat(guard.judge(
                        new Packet().begin(TestPacket.LAYOUT, 0).seal(0),
                        Optional.of(InetAddress.getLoopbackAddress())))
                .isEqualTo(Verdict.NOT_PERMITTED);
    }

    @Test
    void aSerialLineIsTrustedUnlessThereIsAKey() {
        assertThat(new CommandGuard(null, false).judge(command(), Optional.empty()))
                .isEqualTo(Verdict.ACCEPTED);
        assertThat(guard.judge(command(), Optional.empty())).isEqualTo(Verdict.UNAUTHENTICATED);
    }

    /** The expected code is from Python's hmac module, over the bytes that docs/packets.md describes. */
    @Test
    void theCodeIsTheManuals() {
        assertThat(HexFormat.of().formatHex(key.sign(command(), 6).bytes(), 20, 36))
                .isEqualTo("fd5a6230ac15c41402d0fff5082d7ea7");
    }

    private static Packet command() {
        return new Packet().begin(ControlPacket.LAYOUT, 0).seal(0);
    }
}
