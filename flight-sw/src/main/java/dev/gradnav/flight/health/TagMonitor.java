package dev.gradnav.flight.health;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.Packet;

/**
 * Watches one sensor's time tags for jumps. docs/fault-handling.md has the diagram of its states.
 *
 * <p>Tags lie a whole number of periods apart, however many packets are lost and whatever the sequence counts do. So
 * the <em>phase test</em> always applies. A jump by whole periods shows only to the <em>count test</em>, as a tag that
 * goes back or into the future while the counts run on. Whole periods too many are samples that the sensor missed.
 */
final class TagMonitor {
    enum State {
        /** No packet has come yet. */
        WAITING,
        STEADY,
        /** The tags have jumped, and not jumped back. */
        OFFSET
    }

    /** Counts that skip more than this, or skip across zero, may have been restarted. */
    private static final int MOST_SKIPPED = 8;

    /** Over a gap, the sensor's own oscillator may move its phase by this share of the gap. */
    private static final double PHASE_DRIFT = 1e-6;

    private final double periodS;
    private final double jitterS;
    private State state = State.WAITING;
    private double lastTagS;
    private int lastCount = -1;
    private double offsetS;
    private double jumpedS = Double.NEGATIVE_INFINITY;

    TagMonitor(double periodS, double jitterS) {
        this.periodS = periodS;
        this.jitterS = jitterS;
    }

    State state() {
        return state;
    }

    double sinceJumpS(double nowS) {
        return nowS - jumpedS;
    }

    /** Takes a packet's sequence count and tag, and gives the jump of the tags, or zero. */
    double follow(int count, double tagS, double nextFrameS) {
        int ahead = Math.floorMod(count - lastCount, Packet.SEQUENCE_MODULUS);
        boolean runsOn = ahead == 1 || (ahead > 1 && ahead <= MOST_SKIPPED && count > lastCount);
        double gapS = tagS - lastTagS;
        // An old packet has neither a new count nor a new tag. After a restart of the counts the tag is new.
        if (state != State.WAITING && gapS <= 0 && (ahead == 0 || ahead > Packet.SEQUENCE_MODULUS / 2)) {
            return 0;
        }
        lastCount = count;
        lastTagS = tagS;
        double stepS = runsOn ? gapS - ahead * periodS : Math.IEEEremainder(gapS, periodS);
        double toleranceS = jitterS + PHASE_DRIFT * Math.abs(gapS);
        boolean inFuture = tagS > nextFrameS + jitterS;
        double jumpS =
                switch (state) {
                    case WAITING -> 0;
                    case STEADY -> jump(stepS, toleranceS, inFuture);
                    case OFFSET ->
                        (!runsOn || Math.abs(stepS) > toleranceS)
                                        && !inFuture
                                        && Math.abs(phase(offsetS + stepS)) <= toleranceS + jitterS
                                ? -offsetS
                                : jump(stepS, toleranceS, inFuture);
                };
        offsetS = Math.abs(offsetS + jumpS) <= jitterS ? 0 : offsetS + jumpS;
        jumpedS = jumpS == 0 ? jumpedS : nextFrameS;
        state = offsetS == 0 ? State.STEADY : State.OFFSET;
        return jumpS;
    }

    /** Takes the tags as they are now for right. */
    void trust() {
        offsetS = 0;
        jumpedS = Double.NEGATIVE_INFINITY;
        state = state == State.OFFSET ? State.STEADY : state;
    }

    void transfer(StateImage image) {
        lastTagS = image.real(lastTagS);
        lastCount = image.integer(lastCount);
        offsetS = image.real(offsetS);
        jumpedS = image.real(jumpedS);
        state = lastCount < 0 ? State.WAITING : Math.abs(offsetS) > jitterS ? State.OFFSET : State.STEADY;
    }

    /** The part of a step beyond the counts' periods that missed samples cannot explain. */
    private double jump(double stepS, double toleranceS, boolean inFuture) {
        double unexplainedS = stepS < 0 || inFuture ? stepS : phase(stepS);
        return Math.abs(unexplainedS) <= toleranceS ? 0 : unexplainedS;
    }

    private double phase(double spanS) {
        return Math.IEEEremainder(spanS, periodS);
    }
}
