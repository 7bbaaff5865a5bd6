package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.ChallengePacket;
import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SignedSyncPacket;
import java.security.SecureRandom;
import java.util.Optional;

/**
 * Checks signed sync packets. Their counter need not be stored, as a command's is, since each start of the flight
 * software draws a new nonce, and a packet signed with another is out of date.
 */
final class SyncGuard {
    enum Finding {
        SOUND,
        /** It is signed with the key, but may be a replay. */
        OUT_OF_DATE,
        FORGED
    }

    /** A double holds every number below this. */
    private static final long NONCES = 1L << 53;

    private final Optional<CommandKey> key;
    private final long nonce;
    private long counter;

    SyncGuard(Optional<CommandKey> key) {
        this.key = key;
        nonce = key.isPresent() ? new SecureRandom().nextLong(1, NONCES) : 0;
    }

    Finding judge(Packet sync) {
        if (key.filter(secret -> secret.signed(sync)).isEmpty()) {
            return Finding.FORGED;
        }
        if (sync.getLong(SignedSyncPacket.NONCE) != nonce || sync.getLong(CommandFields.COUNTER) <= counter) {
            return Finding.OUT_OF_DATE;
        }
        counter = sync.getLong(CommandFields.COUNTER);
        return Finding.SOUND;
    }

    Packet challenge() {
        return new Packet()
                .begin(ChallengePacket.LAYOUT, 0)
                .set(ChallengePacket.NONCE, (double) nonce)
                .set(ChallengePacket.COUNTER, (double) counter);
    }
}
