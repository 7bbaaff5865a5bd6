package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.AccelerometerPacket;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;
import java.util.List;

/**
 * What six accelerometers at the ends of three arms tell (Sun, Chen, Macabiau and Han, Eq. 1 to 12). Each reads (Ω² +
 * dΩ/dt - V) r + d. With the differences of the pairs as the columns of A, and the arms' lengths L, which need not be
 * equal:
 *
 * <pre>M = A L⁻¹,   dΩ/dt = (M - M') / 2,   V = Ω² - (M + M') / 2</pre>
 */
public final class Accelerations {
    private final Matrix3 differential = new Matrix3();
    private final Vector3 commonMode = new Vector3();
    private final Vector3 rateRadS = new Vector3();

    /** The acceleration that is not gravity's, biases included, in instrument axes. */
    public Vector3 commonMode() {
        return commonMode;
    }

    /** Writes the angular acceleration, biases included, in rad/s². */
    public Vector3 angular(Vector3 out) {
        return out.set(skew(2, 1), skew(0, 2), skew(1, 0));
    }

    /** Gives the angular rate in instrument axes, which the accelerometers cannot tell. */
    public void setRate(Vector3 newRateRadS) {
        rateRadS.set(newRateRadS);
    }

    /** The centrifugal term Ω² = ω ω' - |ω|² I, in E. */
    double centrifugalE(GradientComponent component) {
        int i = component.row();
        int j = component.column();
        return (rateRadS.get(i) * rateRadS.get(j) - (i == j ? rateRadS.dot(rateRadS) : 0)) / FieldPoint.EOTVOS;
    }

    /** The gradient less the centrifugal term, in E. */
    double apparentE(GradientComponent component) {
        int i = component.row();
        int j = component.column();
        return -(differential.get(i, j) + differential.get(j, i)) / 2 / FieldPoint.EOTVOS;
    }

    void read(Packet packet, List<Double> armLengthsM) {
        for (int axis = 0; axis < 3; axis++) {
            for (int arm = 0; arm < 3; arm++) {
                differential.set(
                        axis,
                        arm,
                        (reading(packet, arm, axis) - reading(packet, arm + 3, axis)) / armLengthsM.get(arm));
            }
        }
        commonMode.set(0, 0, 0);
        for (int each = 0; each < AccelerometerPacket.ACCELEROMETERS; each++) {
            commonMode.addScaled(
                    1.0 / AccelerometerPacket.ACCELEROMETERS,
                    rateRadS.set(reading(packet, each, 0), reading(packet, each, 1), reading(packet, each, 2)));
        }
        rateRadS.set(0, 0, 0);
    }

    void transfer(StateImage image) {
        differential.transfer(image);
        commonMode.transfer(image);
        rateRadS.transfer(image);
    }

    private double skew(int i, int j) {
        return (differential.get(i, j) - differential.get(j, i)) / 2;
    }

    private static double reading(Packet packet, int accelerometer, int axis) {
        return packet.get(AccelerometerPacket.ACCELERATION, 3 * accelerometer + axis);
    }
}
