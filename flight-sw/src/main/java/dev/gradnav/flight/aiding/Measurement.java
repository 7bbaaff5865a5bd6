package dev.gradnav.flight.aiding;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.filter.Channels;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.filter.Retrodiction;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.Control;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One scalar measurement after another, for a sample that is being used. Give its derivatives, and then {@link #offer}
 * it. Reused.
 */
public final class Measurement {
    private final Retrodiction past;
    private final BodyRotation rotation;
    private final Channels channels;
    private final String name;
    private final int firstState;
    private final int parameters;
    private final double[] jacobian;
    private final Vector3 scratch = new Vector3();
    private final Matrix3 toFixed = new Matrix3();
    private @Nullable Correction correction;
    private Control control = Control.INHIBIT;
    private int offered;
    private double squares;
    private boolean passed;

    Measurement(AidingContext context, String name, Channels channels) {
        StateLayout layout = context.filter().estimate().layout();
        past = context.filter().retrodiction();
        rotation = context.upload().rotation();
        this.channels = channels;
        firstState = layout.has(name) ? layout.first(name) : layout.size();
        parameters = layout.size(name);
        this.name = name;
        jacobian = new double[layout.size()];
    }

    /** The orbit at the sample's time, in inertial axes, before the frame's update. It must not be changed. */
    public OrbitState orbit() {
        return past.state();
    }

    /** The rotation from inertial to body-fixed axes at the sample's time. */
    public Matrix3 toFixed() {
        return rotation.inertialToFixed(orbit().timeS(), toFixed);
    }

    /**
     * The size of what linearising leaves out, as a distance: the position's variance over the orbit's radius. It is
     * tens of metres at a first guess that is 10 km off, and vanishes as the filter converges. A sensor that is more
     * precise than that should add about three times it to its sigma, or the filter becomes sure of a wrong orbit.
     */
    public double curvatureM() {
        return requireNonNull(correction).curvatureM();
    }

    /** A vector to work in, until the next call. */
    public Vector3 vector() {
        return scratch;
    }

    /** Adds the derivative by that position. */
    public Measurement byPosition(Vector3 derivative) {
        past.addMapped(1, derivative, jacobian);
        return this;
    }

    /** Adds the derivative by that velocity. */
    public Measurement byVelocity(Vector3 derivative) {
        past.addMappedVelocity(derivative, jacobian);
        return this;
    }

    /** Adds the derivative by one of the source's own parameters, from 0. The measurement must be linear in it. */
    public Measurement byParameter(int number, double derivative) {
        if (number < 0 || number >= parameters) {
            throw new IllegalArgumentException(name + " has no parameter " + number + "; it declared " + parameters);
        }
        jacobian[firstState + number] += derivative;
        return this;
    }

    /**
     * Gates the measurement, updates the filter if it passes, and clears the derivatives for the next one.
     *
     * @param residual the measured value less the one that {@link #orbit} gives with every parameter zero
     * @param sigma of its white noise. The measurement is rejected unless this is positive
     * @return the test's result, until the next call
     */
    public Residual offer(double residual, double sigma) {
        // A variance of zero would make the covariance singular, and so undo every other source's update too.
        double variance = sigma > 0 ? sigma * sigma : Double.NaN;
        Residual result = requireNonNull(correction)
                .offer(channels.first() + offered++ % channels.count(), residual, jacobian, variance, control);
        squares += result.squared();
        passed &= result.passed();
        Arrays.fill(jacobian, 0);
        return result;
    }

    /** Gives the square of the measurement's innovation in sigmas, without offering it, and clears the derivatives. */
    public double test(double residual, double sigma) {
        Correction now = requireNonNull(correction);
        double innovation = residual - now.shiftOf(jacobian);
        double square = innovation * innovation / (now.priorVariance(jacobian) + sigma * sigma);
        Arrays.fill(jacobian, 0);
        return square;
    }

    /** The rest of the sample's measurements are reported but not used, unless the operator forces them. */
    public void withhold() {
        control = Correction.given(control, true);
    }

    /** The mean square of the sample's innovations so far, in sigmas. */
    public double meanSquare() {
        return offered == 0 ? 0 : squares / offered;
    }

    /** Whether all of them passed the gate. */
    public boolean passed() {
        return passed;
    }

    boolean isEmpty() {
        return offered == 0;
    }

    void beginFrame(Correction newCorrection) {
        correction = newCorrection;
        past.restart();
    }

    void beginSample(double timeS, Control newControl) {
        past.positionAt(timeS);
        Arrays.fill(jacobian, 0);
        control = newControl;
        offered = 0;
        squares = 0;
        passed = true;
    }
}
