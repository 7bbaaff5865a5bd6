package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateImage;

/** Nine components by rows, with their noise, their time and their attitude. Mutable. */
final class Reading {
    static final int COMPONENTS = 9;
    static final int SAVED_BYTES = Double.BYTES * (1 + 3 * COMPONENTS);

    final Matrix3 attitude = new Matrix3();
    final double[] valuesE = new double[COMPONENTS];
    final double[] sigmasE = new double[COMPONENTS];
    double timeS;

    void set(Reading other) {
        timeS = other.timeS;
        attitude.set(other.attitude);
        System.arraycopy(other.valuesE, 0, valuesE, 0, COMPONENTS);
        System.arraycopy(other.sigmasE, 0, sigmasE, 0, COMPONENTS);
    }

    void transfer(StateImage image) {
        timeS = image.real(timeS);
        attitude.transfer(image);
        image.reals(valuesE);
        image.reals(sigmasE);
    }
}
