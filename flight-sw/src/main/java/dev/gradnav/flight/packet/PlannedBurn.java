package dev.gradnav.flight.packet;

import java.util.List;

/**
 * A burn command as an immutable value, for use away from the frame path. {@link BurnPacket} describes the parts.
 *
 * @param atS its start, in GPS seconds or since the start of a run
 */
public record PlannedBurn(double atS, double forS, List<Double> deltaVMS, double sizeError, double directionErrorDeg) {
    /** The one-sigma error of a usual thruster's size. */
    public static final double USUAL_SIZE_ERROR = 0.02;

    /** The one-sigma error of its direction. */
    public static final double USUAL_DIRECTION_ERROR_DEG = 0.5;

    public PlannedBurn {
        deltaVMS = List.copyOf(deltaVMS);
        if (deltaVMS.size() != 3
                || deltaVMS.stream().allMatch(part -> part == 0)
                || !(forS >= 0 && sizeError >= 0 && directionErrorDeg >= 0)) {
            throw new IllegalArgumentException(
                    "a burn needs three components that are not all 0, and no negative duration or error");
        }
    }

    /** With the usual errors. */
    public static PlannedBurn of(double atS, double forS, double radialMS, double alongMS, double crossMS) {
        return new PlannedBurn(
                atS, forS, List.of(radialMS, alongMS, crossMS), USUAL_SIZE_ERROR, USUAL_DIRECTION_ERROR_DEG);
    }

    public double endS() {
        return atS + forS;
    }

    /** Whether the two would fire at once. */
    public boolean overlaps(PlannedBurn other) {
        return Math.abs(atS - other.atS) < 2 * CucTime.RESOLUTION_S
                || Math.min(endS() - other.atS, other.endS() - atS) > CucTime.RESOLUTION_S / 2;
    }

    /** Writes the command, unsealed, for a burn whose {@link #atS} counts from a GPS time. */
    public Packet writeTo(Packet packet, double originS) {
        packet.begin(BurnPacket.LAYOUT, originS + atS)
                .set(BurnPacket.DURATION, forS)
                .set(BurnPacket.SIZE_ERROR, sizeError)
                .set(BurnPacket.DIRECTION_ERROR, directionErrorDeg);
        for (int axis = 0; axis < 3; axis++) {
            packet.set(BurnPacket.DELTA_V, axis, deltaVMS.get(axis));
        }
        return packet;
    }
}
