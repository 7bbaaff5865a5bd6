package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Subject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Keeps a checksummed copy of the estimate between frames, so that a flipped bit in either one is found and undone. */
final class StateGuard {

    private final Estimate estimate;
    private final EventLog events;
    private final CRC32C crc = new CRC32C();
    private StateImage copy;
    private StateImage live;
    private long checksum;

    StateGuard(Estimate estimate, EventLog events) {
        this.events = events;
        this.estimate = estimate;
        copy = new StateImage(ByteBuffer.allocate(estimate.savedBytes()).order(ByteOrder.nativeOrder()));
        live = new StateImage(ByteBuffer.allocate(estimate.savedBytes()).order(ByteOrder.nativeOrder()));
        seal();
    }

    /** Takes the estimate as it is now for the right one. */
    void seal() {
        checksum = save(copy);
    }

    /** Checks that the estimate is as it was sealed. If not, it is put back, and that is reported. */
    void verify() {
        if (save(live) == checksum) {
            // If it was the copy that was hit, this mends it.
            StateImage older = copy;
            copy = live;
            live = older;
        } else {
            rollBack();
            events.report(EventKind.STATE_RESTORED, Subject.NONE, 0);
        }
    }

    /** Saves an estimate that has been verified, or restores one and seals it. */
    void transfer(StateImage image) {
        if (image.isSaving()) {
            verify();
        }
        estimate.transfer(image);
        if (!image.isSaving()) {
            seal();
        }
    }

    void rollBack() {
        estimate.transfer(copy.rewind().restoring());
    }

    /** For a test: flips one bit of the estimate, counted from the lowest bit of its first word after the time. */
    void flip(int bit) {
        save(live);
        int at = Long.BYTES * (1 + bit / Long.SIZE);
        if (at < live.bytes().position()) {
            live.bytes().putLong(at, live.bytes().getLong(at) ^ (1L << (bit % Long.SIZE)));
            estimate.transfer(live.rewind().restoring());
        }
    }

    private long save(StateImage image) {
        estimate.transfer(image.rewind().saving());
        crc.reset();
        crc.update(
                image.bytes().array(),
                image.bytes().arrayOffset(),
                image.bytes().position());
        return crc.getValue();
    }
}
