package dev.gradnav.sim.instrument.gradient;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomGenerator;

/**
 * One accelerometer with its errors, and the calibration that imperfectly undoes them (Sun, Chen, Macabiau and Han, Eq.
 * 13):
 *
 * <pre>raw = (I + scale + misalignment + coupling) a + K2 a² + bias + noise</pre>
 */
public final class Accelerometer {
    private static final double FLICKER_AT_HZ = 1e-3;

    /**
     * One-sigma sizes, from which each accelerometer draws its own errors.
     *
     * @param quadratic in s²/m
     * @param calibrationError the calibration knows each of the first four to within this share of its size
     * @param bias in m/s², like {@code whiteNoise}, which is for one sample
     * @param flicker the amplitude density at 1 mHz, in m/s²/√Hz, of a noise whose amplitude goes as 1/f
     */
    public record Errors(
            double scale,
            double misalignmentRad,
            double coupling,
            double quadratic,
            double calibrationError,
            double bias,
            double whiteNoise,
            double flicker) {
        public static final Errors NONE = new Errors(0, 0, 0, 0, 0, 0, 0, 0);

        /** Such a noise is a random walk. This is how far it goes in one second. */
        public double walk() {
            return flicker * 2 * Math.PI * FLICKER_AT_HZ / Math.sqrt(2);
        }
    }

    private final Errors errors;
    private final RandomGenerator random;
    private final RealMatrix response;
    private final RealMatrix calibration;
    private final RealVector quadratic;
    private final RealVector calibratedQuadratic;
    private RealVector bias;

    Accelerometer(Errors errors, RandomGenerator random) {
        this.errors = errors;
        this.random = random;
        response = MatrixUtils.createRealIdentityMatrix(3).add(linearErrors());
        calibration = MatrixUtils.inverse(response.add(linearErrors().scalarMultiply(errors.calibrationError())));
        quadratic = gaussian(errors.quadratic());
        calibratedQuadratic = quadratic.add(gaussian(errors.quadratic() * errors.calibrationError()));
        bias = gaussian(errors.bias());
    }

    /** The calibrated reading of a true acceleration, some time after the one before. */
    double[] read(Vector3D acceleration, double sinceS) {
        RealVector truth = MatrixUtils.createRealVector(acceleration.toArray());
        RealVector squares = truth.ebeMultiply(truth);
        bias = bias.add(gaussian(errors.walk() * Math.sqrt(sinceS)));
        RealVector raw = response.operate(truth)
                .add(quadratic.ebeMultiply(squares))
                .add(bias)
                .add(gaussian(errors.whiteNoise()));
        RealVector linear = calibration.operate(raw);
        return linear.subtract(calibratedQuadratic.ebeMultiply(linear.ebeMultiply(linear)))
                .toArray();
    }

    /** Scales on the diagonal, a misalignment as the skew part, and the coupling of the axes as the symmetric one. */
    private RealMatrix linearErrors() {
        RealMatrix matrix = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            double turn = errors.misalignmentRad() * random.nextGaussian();
            double coupling = errors.coupling() * random.nextGaussian();
            matrix.setEntry(i, i, errors.scale() * random.nextGaussian());
            matrix.setEntry(i, j, coupling - turn);
            matrix.setEntry(j, i, coupling + turn);
        }
        return matrix;
    }

    private RealVector gaussian(double sigma) {
        return MatrixUtils.createRealVector(new double[] {
            sigma * random.nextGaussian(), sigma * random.nextGaussian(), sigma * random.nextGaussian()
        });
    }
}
