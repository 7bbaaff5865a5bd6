package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.LeastSquares;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.packet.CalibrationPacket;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;
import java.util.Arrays;
import java.util.List;

/**
 * The scales C and biases b of a gradiometer that gives nine components, V'_ij = C_i V_ij - b_i l_j / |l|², where l is
 * its arm (Millán, Eq. 2.35). Mutable.
 */
final class Calibration {
    /** Three scales, then three biases in m/s². */
    static final int SIZE = 6;

    final double[] values = {1, 1, 1, 0, 0, 0};
    final double[] sigmas = new double[SIZE];

    /** The E that a bias of 1 m/s² takes from each column. */
    private final double[] leverE = new double[3];

    private final Vector3 slope = new Vector3();

    Calibration(List<Double> armM, double scaleSigma) {
        double squared = armM.stream().mapToDouble(part -> part * part).sum();
        Arrays.setAll(leverE, j -> armM.get(j) / squared / FieldPoint.EOTVOS);
        Arrays.setAll(sigmas, i -> i < 3 ? scaleSigma : Double.POSITIVE_INFINITY);
    }

    /**
     * Sets a component's derivatives with respect to the calibration, whose unknowns begin at {@code first}, and
     * returns its residual.
     */
    double residualE(double readE, int i, int j, GradientModel model, LeastSquares problem, int first) {
        double trueE = model.valueE(GradientComponent.of(i, j));
        problem.by(first + i, trueE).by(first + 3 + i, -leverE[j]);
        return (readE + values[3 + i] * leverE[j]) - values[i] * trueE;
    }

    /** A component's derivative with respect to position, until the next call. */
    Vector3 byPosition(int i, int j, GradientModel model) {
        return model.byPosition(GradientComponent.of(i, j), slope).scale(values[i]);
    }

    /** Adds the rows that hold this near what another knows. */
    void addPrior(Calibration known, LeastSquares problem, int first) {
        for (int k = 0; k < SIZE; k++) {
            problem.by(first + k, 1).add(known.values[k] - values[k], known.sigmas[k]);
        }
    }

    void move(double[] step, int first) {
        for (int k = 0; k < SIZE; k++) {
            values[k] += step[first + k];
        }
    }

    void takeSigmas(LeastSquares solved, int first) {
        for (int k = 0; k < SIZE; k++) {
            sigmas[k] = Math.sqrt(solved.covariance(first + k, first + k));
        }
    }

    void set(Calibration other) {
        System.arraycopy(other.values, 0, values, 0, SIZE);
        System.arraycopy(other.sigmas, 0, sigmas, 0, SIZE);
    }

    Packet writeTo(Packet packet, double timeS) {
        packet.begin(CalibrationPacket.LAYOUT, timeS);
        for (int k = 0; k < SIZE; k++) {
            packet.set(CalibrationPacket.VALUES, k, values[k]).set(CalibrationPacket.SIGMAS, k, sigmas[k]);
        }
        return packet;
    }

    void transfer(StateImage image) {
        image.reals(values);
        image.reals(sigmas);
    }
}
