package dev.gradnav.flight.model;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.BurnPacket;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;

/**
 * A burn with a steady thrust in radial, along-track and cross-track axes. Mutable. Its errors are three numbers p of
 * unit variance: one of its size, and two of its direction.
 *
 * <pre>Δv = planned + p₀ e₀ + p₁ e₁ + p₂ e₂,   with e = {@link #error}</pre>
 */
public final class Burn {
    /** The number of its errors. */
    public static final int ERRORS = 3;

    private final Vector3 plannedMS = new Vector3();
    private final Vector3[] errorsMS = {new Vector3(), new Vector3(), new Vector3()};
    private int number;
    private double fromS;
    private double toS;

    /** Reads a command. An impulse takes the last tick before its time, so a frame at that time has it whole. */
    public Burn set(Packet command, int newNumber) {
        number = newNumber;
        toS = CucTime.round(command.timeS() + command.get(BurnPacket.DURATION));
        fromS = Math.min(command.timeS(), toS - CucTime.RESOLUTION_S);
        Field deltaV = BurnPacket.DELTA_V;
        plannedMS.set(command.get(deltaV, 0), command.get(deltaV, 1), command.get(deltaV, 2));
        // Any axis that is well away from the thrust gives two directions across it.
        boolean radial = Math.abs(plannedMS.x()) > Math.abs(plannedMS.y());
        errorsMS[1].set(radial ? 0 : 1, radial ? 1 : 0, 0);
        errorsMS[1].setCross(plannedMS, errorsMS[1]).normalize();
        double turnRad = Math.toRadians(command.get(BurnPacket.DIRECTION_ERROR));
        errorsMS[2].setCross(plannedMS, errorsMS[1]).scale(turnRad);
        errorsMS[1].scale(turnRad * plannedMS.norm());
        errorsMS[0].set(plannedMS).scale(command.get(BurnPacket.SIZE_ERROR));
        return this;
    }

    public int number() {
        return number;
    }

    public double fromS() {
        return fromS;
    }

    public double toS() {
        return toS;
    }

    public double durationS() {
        return toS - fromS;
    }

    /** In m/s. It must not be changed. */
    public Vector3 planned() {
        return plannedMS;
    }

    /** What one sigma of an error adds to the burn, in m/s. It must not be changed. */
    public Vector3 error(int which) {
        return errorsMS[which];
    }

    /** Writes the burn in m/s, given its errors, which lie in an array from an index on. */
    public Vector3 deltaV(double[] errors, int first, Vector3 out) {
        out.set(plannedMS);
        for (int i = 0; i < ERRORS; i++) {
            out.addScaled(errors[first + i], errorsMS[i]);
        }
        return out;
    }

    /** Whether it is another burn's command sent again. */
    public boolean repeats(Burn other) {
        double apart = 0;
        for (int axis = 0; axis < 3; axis++) {
            apart += Math.abs(plannedMS.get(axis) - other.plannedMS.get(axis));
            for (int i = 0; i < ERRORS; i++) {
                apart += Math.abs(errorsMS[i].get(axis) - other.errorsMS[i].get(axis));
            }
        }
        return apart == 0 && fromS == other.fromS && toS == other.toS;
    }

    /** Moves it later. */
    public void delay(double byS) {
        fromS += byS;
        toS += byS;
    }

    /** Ends it early, with the same thrust. */
    public void endAt(double timeS) {
        double share = (timeS - fromS) / durationS();
        toS = timeS;
        plannedMS.scale(share);
        for (Vector3 error : errorsMS) {
            error.scale(share);
        }
    }

    public void transfer(StateImage image) {
        number = image.integer(number);
        fromS = image.real(fromS);
        toS = image.real(toS);
        plannedMS.transfer(image);
        for (Vector3 error : errorsMS) {
            error.transfer(image);
        }
    }
}
