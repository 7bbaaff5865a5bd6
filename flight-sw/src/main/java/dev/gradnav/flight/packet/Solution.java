package dev.gradnav.flight.packet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A solution packet as an immutable value, for use away from the frame path.
 *
 * @param timeS GPS seconds
 * @param state position in m and then velocity in m/s, in inertial axes
 */
public record Solution(
        long frame, double timeS, Mode mode, Shedding shed, List<Double> state, List<Double> lowerTriangle) {
    public static Solution of(Packet packet) {
        return new Solution(
                packet.getLong(SolutionPacket.FRAME),
                packet.timeS(),
                Mode.values()[packet.getInt(SolutionPacket.MODE)],
                Shedding.values()[packet.getInt(SolutionPacket.SHED)],
                values(packet, SolutionPacket.POSITION, SolutionPacket.VELOCITY),
                values(packet, SolutionPacket.COVARIANCE));
    }

    /** Writes this into a packet, for a navigator to publish. */
    public Packet writeTo(Packet packet) {
        packet.begin(SolutionPacket.LAYOUT, timeS)
                .set(SolutionPacket.FRAME, (double) frame)
                .set(SolutionPacket.MODE, mode)
                .set(SolutionPacket.SHED, shed);
        for (int axis = 0; axis < 3; axis++) {
            packet.set(SolutionPacket.POSITION, axis, state.get(axis))
                    .set(SolutionPacket.VELOCITY, axis, state.get(3 + axis));
        }
        for (int i = 0; i < lowerTriangle.size(); i++) {
            packet.set(SolutionPacket.COVARIANCE, i, lowerTriangle.get(i));
        }
        return packet;
    }

    public double covariance(int row, int column) {
        return lowerTriangle.get(SolutionPacket.covarianceIndex(row, column));
    }

    private static List<Double> values(Packet packet, Field... fields) {
        List<Double> values = new ArrayList<>();
        for (Field field : fields) {
            for (int i = 0; i < field.count(); i++) {
                values.add(packet.get(field, i));
            }
        }
        return Collections.unmodifiableList(values);
    }
}
