package dev.gradnav.sim.truth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import org.orekit.utils.PVCoordinates;

/**
 * The true satellite. Its body follows a {@link Pointing}, and wanders slowly about that, so that the attitude does not
 * give the position away.
 */
public final class Spacecraft {
    /** The wander's periods about the three axes. They share no small multiple with each other or with a low orbit. */
    private static final double[] WOBBLE_PERIODS_S = {2330, 3170, 4070};

    private static final double SPIN_STEP_S = 2;

    /** A slew needs a finer step, or the differences' own error would outweigh an accelerometer's. */
    private static final double FINE_SPIN_STEP_S = 0.125;

    /** The angular rate in rad/s and its derivative, in instrument axes. */
    public record Spin(Vector3D rate, Vector3D acceleration) {}

    private final Trajectory trajectory;
    private final Pointing pointing;
    private final Rotation gradiometer;
    private final double startS;
    private final double wobbleRad;
    private final double[] phases = new double[3];

    /** One whose axes are radial, along-track and orbit normal. */
    public Spacecraft(Trajectory trajectory, double startS, InstrumentAxes axes, double wobbleRad, Noise noise) {
        this(trajectory, startS, Pointing.ORBITAL, new Mounting(axes.mounting(), 0), wobbleRad, noise);
    }

    /** The gradiometer's mounting gives the instrument axes of each {@link Pose}. */
    public Spacecraft(
            Trajectory trajectory,
            double startS,
            Pointing pointing,
            Mounting gradiometer,
            double wobbleRad,
            Noise noise) {
        this.pointing = pointing;
        this.gradiometer = gradiometer.drawn(noise, "gradiometer");
        this.trajectory = trajectory;
        this.startS = startS;
        this.wobbleRad = wobbleRad;
        RandomGenerator random = noise.stream("attitude.wobble");
        Arrays.setAll(phases, axis -> 2 * Math.PI * random.nextDouble());
    }

    public Pose at(double timeS) {
        PVCoordinates state = trajectory.at(timeS);

        double[] angles = new double[3];
        Arrays.setAll(
                angles,
                axis -> wobbleRad
                        * FastMath.sin(2 * Math.PI * (timeS - startS) / WOBBLE_PERIODS_S[axis] + phases[axis]));
        Rotation platform = turned(pointing.at(timeS, state), new Vector3D(angles));
        return new Pose(timeS, state.getPosition(), state.getVelocity(), platform.applyTo(gradiometer), platform);
    }

    /** How a pose is turning, by five-point differences of the turns from it to its neighbours. */
    public Spin spin(Pose pose) {
        double stepS = pointing.equals(Pointing.ORBITAL) ? SPIN_STEP_S : FINE_SPIN_STEP_S;
        IntFunction<Vector3D> turn = steps -> {
            Rotation between = pose.attitude()
                    .applyInverseTo(at(pose.timeS() + steps * stepS).attitude());
            return between.getAxis(RotationConvention.VECTOR_OPERATOR).scalarMultiply(between.getAngle());
        };
        List<Vector3D> turns = IntStream.of(-2, -1, 1, 2).mapToObj(turn).toList();
        return new Spin(
                new Vector3D(1, turns.get(0), -8, turns.get(1), 8, turns.get(2), -1, turns.get(3))
                        .scalarMultiply(1 / (12 * stepS)),
                new Vector3D(-1, turns.get(0), 16, turns.get(1), 16, turns.get(2), -1, turns.get(3))
                        .scalarMultiply(1 / (12 * stepS * stepS)));
    }

    /** An attitude after a turn about a vector in its own axes, by the vector's length in radians. */
    public static Rotation turned(Rotation attitude, Vector3D rotation) {
        return rotation.getNorm() == 0
                ? attitude
                : attitude.applyTo(new Rotation(rotation, rotation.getNorm(), RotationConvention.VECTOR_OPERATOR));
    }
}
