package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.Verdict;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which commands may enter the ring. One from beyond loopback needs the key's code and a fresh counter. */
public final class CommandGuard {
    /** Keeps the highest counter seen with a key. It must outlive the process, or a restart would admit replays. */
    public interface Counter {
        long last();

        void advance(long counter) throws IOException;
    }

    /** A key, and its counter. */
    public record Credentials(CommandKey key, Counter counter) {}

    private final @Nullable Credentials credentials;
    private final boolean allowTests;

    /** With no credentials, only loopback and a serial line may command. */
    public CommandGuard(@Nullable Credentials credentials, boolean allowTests) {
        this.credentials = credentials;
        this.allowTests = allowTests;
    }

    /**
     * Judges a command that has passed {@link PacketCheck}. One with no host came on a serial line, which is trusted
     * unless there is a key.
     */
    public Verdict judge(Packet command, Optional<InetAddress> from) {
        boolean trusted = from.map(InetAddress::isLoopbackAddress).orElse(credentials == null);
        Verdict verdict = trusted ? Verdict.ACCEPTED : authenticate(command);
        return verdict == Verdict.ACCEPTED && command.is(TestPacket.LAYOUT) && !allowTests
                ? Verdict.NOT_PERMITTED
                : verdict;
    }

    private Verdict authenticate(Packet command) {
        if (credentials == null || !credentials.key().signed(command)) {
            return Verdict.UNAUTHENTICATED;
        }
        long counter = command.getLong(CommandFields.COUNTER);
        if (counter <= credentials.counter().last()) {
            return Verdict.STALE_COUNTER;
        }
        try {
            credentials.counter().advance(counter);
            return Verdict.ACCEPTED;
        } catch (IOException e) {
            return Verdict.NOT_PERMITTED;
        }
    }
}
