package dev.gradnav.flight.health;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.Schedule;

/** Watches when one sensor's packets come: whether it has fallen silent, and whether its time tags have jumped. */
final class Cadence {
    private static final double SILENT_PERIODS = 3.5;

    private final double periodS;
    private final double jitterS;
    private final double silenceS;
    private double heardS;
    private double lastTagS;
    private int lastCount = -1;
    private double offsetS;
    private double jumpedS = Double.NEGATIVE_INFINITY;

    Cadence(Schedule schedule, double periodS, double jitterS) {
        this.periodS = periodS;
        this.jitterS = jitterS;
        silenceS = SILENT_PERIODS * periodS + schedule.windowS();
        heardS = schedule.startS();
    }

    /** Notes a sample that was accepted. */
    void heard(double tagS) {
        heardS = Math.max(heardS, tagS);
    }

    boolean silent(double nowS) {
        return nowS - heardS > silenceS;
    }

    /**
     * Checks that two packets with consecutive counts are a period apart. A whole number of periods is no jump, unless
     * it leads into the future: the sensor may have missed some samples.
     *
     * @return the jump, or zero
     */
    double follow(Packet packet, double nextFrameS) {
        int ahead = lastCount < 0
                ? Packet.SEQUENCE_MODULUS / 4
                : Math.floorMod(packet.sequenceCount() - lastCount, Packet.SEQUENCE_MODULUS);
        if (ahead == 0 || ahead > Packet.SEQUENCE_MODULUS / 2) {
            return 0;
        }
        double jumpS = packet.timeS() - lastTagS - periodS;
        lastCount = packet.sequenceCount();
        lastTagS = packet.timeS();
        boolean missedSamples = jumpS > 0
                && Math.abs(Math.IEEEremainder(jumpS, periodS)) <= jitterS
                && packet.timeS() <= nextFrameS + jitterS;
        if (ahead > 1 || Math.abs(jumpS) <= jitterS || (missedSamples && Math.abs(offsetS + jumpS) > jitterS)) {
            return 0;
        }
        offsetS += jumpS;
        jumpedS = nextFrameS;
        return jumpS;
    }

    /** Whether the tags have jumped and not jumped back. */
    boolean offset() {
        return Math.abs(offsetS) > jitterS;
    }

    double sinceJumpS(double nowS) {
        return nowS - jumpedS;
    }

    void trustTags() {
        offsetS = 0;
        jumpedS = Double.NEGATIVE_INFINITY;
    }

    void transfer(StateImage image) {
        heardS = image.real(heardS);
        lastTagS = image.real(lastTagS);
        lastCount = image.integer(lastCount);
        offsetS = image.real(offsetS);
        jumpedS = image.real(jumpedS);
    }
}
