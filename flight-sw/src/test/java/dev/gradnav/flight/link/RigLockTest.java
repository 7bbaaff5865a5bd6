package dev.gradnav.flight.link;

import static dev.gradnav.flight.packet.SyncPacket.Request.END;
import static dev.gradnav.flight.packet.SyncPacket.Request.POLL;
import static dev.gradnav.flight.packet.SyncPacket.Request.STEP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.link.RigLock.Access;
import dev.gradnav.flight.packet.ChallengePacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SignedSyncPacket;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The peers are only values here: nothing is sent. */
class RigLockTest {
    private static final long SILENCE = 1000;
    private static final CommandKey KEY = new CommandKey(new byte[16]);

    private record Socket(int computer, int port) implements Peer {
        @Override
        public void send(Packet packet) {
            throw new AssertionError("the lock sends nothing");
        }

        @Override
        public Optional<InetAddress> host() {
            try {
                return Optional.of(InetAddress.getByAddress(new byte[] {127, 0, 0, (byte) computer}));
            } catch (UnknownHostException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Peer rig = new Socket(1, 1);
    private final Peer second = new Socket(1, 2);
    private final Peer far = new Socket(2, 1);

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void aSecondSocketCanNeitherEndNorDivertAWorkingRig(boolean keyed, boolean paced) {
        RigLock lock = working(keyed, paced);
        assertThat(lock.sync(second, POLL, 10)).isEqualTo(paced ? Access.ASK : Access.NONE);
        assertThat(lock.admits(second, true, 10)).isTrue();
        assertThat(lock.sync(second, STEP, 10)).isEqualTo(Access.NONE);
        assertThat(lock.sync(second, END, 10)).isEqualTo(Access.NONE);
        assertThat(lock.listeners()).containsExactly(rig);
        assertThat(lock.sync(rig, END, 20)).isEqualTo(Access.STEER);
    }

    @Test
    void aSilentRigIsNotEndedByAnother() {
        RigLock lock = working(true, false);
        assertThat(lock.sync(second, STEP, 2 * SILENCE)).isEqualTo(Access.NONE);
        assertThat(lock.sync(second, POLL, 2 * SILENCE)).isEqualTo(Access.ASK);
        assertThat(lock.sync(second, END, 2 * SILENCE)).isEqualTo(Access.NONE);
        assertThat(lock.sync(rig, STEP, 3 * SILENCE)).isEqualTo(Access.STEER);
        assertThat(lock.listeners()).containsExactly(rig);
    }

    @Test
    void aRestartedRigTakesOverAfterSilenceAndKeepsItsCount() {
        RigLock lock = working(true, false);
        assertThat(lock.sync(far, POLL, 2 * SILENCE)).isEqualTo(Access.NONE);
        assertThat(lock.sync(second, POLL, 2 * SILENCE)).isEqualTo(Access.ASK);
        lock.complete(second, 0);
        lock.admits(second, true, 2 * SILENCE);
        lock.admits(second, true, 2 * SILENCE);
        assertThat(lock.sync(second, STEP, 2 * SILENCE)).isEqualTo(Access.STEER);
        assertThat(lock.complete(second, 2)).isTrue();
        assertThat(lock.listeners()).containsExactly(second);
        assertThat(working(false, false).sync(far, POLL, 2 * SILENCE)).isEqualTo(Access.ASK);
    }

    @Test
    void anOnlookerThatCameFirstDoesNotKeepTheRigOut() {
        RigLock lock = lock(true, false, false);
        assertThat(lock.sync(second, STEP, 0)).isEqualTo(Access.STEER);
        assertThat(lock.sync(second, END, 0)).isEqualTo(Access.NONE);
        assertThat(lock.sync(far, POLL, 1)).isEqualTo(Access.ASK);
        lock.admits(far, true, 2);
        assertThat(lock.listeners()).containsExactly(far);
    }

    @Test
    void aSignedRigTakesOverAtOnceAndShutsOutTheUnsigned() {
        RigLock lock = working(true, true);
        assertThat(lock.signedSync(far, 1)).isEqualTo(Access.STEER);
        assertThat(lock.sync(rig, POLL, 9 * SILENCE)).isEqualTo(Access.NONE);
        assertThat(lock.sync(far, END, 9 * SILENCE)).isEqualTo(Access.NONE);
        assertThat(lock.admits(rig, true, 9 * SILENCE)).isFalse();
        assertThat(lock.admits(rig, false, 9 * SILENCE)).isTrue();
        assertThat(lock.listeners()).containsExactly(far);
        assertThat(lock(true, true, true).admits(rig, true, 0)).isFalse();
    }

    @Test
    void aSignedSyncCannotBeForgedOrReplayedEvenAfterARestart() {
        SyncGuard guard = new SyncGuard(Optional.of(KEY));
        assertThat(guard.judge(sync(KEY, 0, 1))).isEqualTo(SyncGuard.Finding.OUT_OF_DATE);
        long nonce = guard.challenge().getLong(ChallengePacket.NONCE);
        assertThat(guard.judge(
                        sync(new CommandKey(new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 1, 2, 3, 4, 5, 6}), nonce, 1)))
                .isEqualTo(SyncGuard.Finding.FORGED);
        assertThat(guard.judge(sync(KEY, nonce, 1))).isEqualTo(SyncGuard.Finding.SOUND);
        assertThat(guard.judge(sync(KEY, nonce, 1))).isEqualTo(SyncGuard.Finding.OUT_OF_DATE);
        assertThat(new SyncGuard(Optional.of(KEY)).judge(sync(KEY, nonce, 2))).isEqualTo(SyncGuard.Finding.OUT_OF_DATE);
        assertThat(new SyncGuard(Optional.empty()).judge(sync(KEY, 0, 1))).isEqualTo(SyncGuard.Finding.FORGED);
    }

    private static Packet sync(CommandKey key, long nonce, long counter) {
        return key.sign(
                new Packet()
                        .begin(SignedSyncPacket.LAYOUT, 0)
                        .set(SignedSyncPacket.NONCE, nonce)
                        .seal(0),
                counter);
    }

    private RigLock working(boolean keyed, boolean paced) {
        RigLock lock = lock(keyed, paced, false);
        lock.sync(rig, POLL, 0);
        lock.complete(rig, 0);
        lock.admits(rig, true, 0);
        return lock;
    }

    private static RigLock lock(boolean keyed, boolean paced, boolean signedOnly) {
        Optional<CommandGuard.Credentials> credentials =
                keyed ? Optional.of(new CommandGuard.Credentials(KEY, null)) : Optional.empty();
        return new RigLock(new LinkPolicy(credentials, false, signedOnly), SILENCE, paced, new LinkCounts());
    }
}
