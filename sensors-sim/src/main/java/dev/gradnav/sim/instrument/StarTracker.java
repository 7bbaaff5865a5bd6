package dev.gradnav.sim.instrument;

import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.truth.Mounting;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/** Reads the attitude with white noise about each axis. */
public final class StarTracker implements Instrument {
    /** The tracker's rate, and its one-sigma noise about each axis. */
    public record Settings(Sampling sampling, double noiseRad) {}

    private final Settings settings;
    private final Function<Pose, Rotation> attitude;
    private final RandomGenerator random;

    /** One that has the gradiometer's axes. */
    public StarTracker(Settings settings, Noise noise) {
        this(settings, Pose::attitude, noise);
    }

    /** One with a mounting of its own on the body. It reads the attitude of its own axes. */
    public StarTracker(Settings settings, Mounting mounting, Noise noise) {
        this(settings, onBody(mounting.drawn(noise, "star_tracker")), noise);
    }

    private StarTracker(Settings settings, Function<Pose, Rotation> attitude, Noise noise) {
        this.settings = settings;
        this.attitude = attitude;
        random = noise.stream("star_tracker.white");
    }

    @Override
    public Sampling sampling() {
        return settings.sampling();
    }

    @Override
    public boolean measure(Pose pose, Packet packet) {
        Vector3D error = Noise.gaussian(random);
        write(
                Spacecraft.turned(attitude.apply(pose), error.scalarMultiply(settings.noiseRad())),
                packet.begin(AttitudePacket.LAYOUT, pose.timeS()));
        return true;
    }

    private static Function<Pose, Rotation> onBody(Rotation mounting) {
        return pose -> pose.platform().applyTo(mounting);
    }

    public static Rotation read(Packet packet) {
        Field q = AttitudePacket.QUATERNION;
        return new Rotation(packet.get(q, 0), -packet.get(q, 1), -packet.get(q, 2), -packet.get(q, 3), false);
    }

    /** Hipparchus keeps the conjugate of the Hamilton quaternion that the packet carries. */
    public static void write(Rotation attitude, Packet packet) {
        packet.set(AttitudePacket.QUATERNION, 0, attitude.getQ0())
                .set(AttitudePacket.QUATERNION, 1, -attitude.getQ1())
                .set(AttitudePacket.QUATERNION, 2, -attitude.getQ2())
                .set(AttitudePacket.QUATERNION, 3, -attitude.getQ3());
    }
}
