package dev.gradnav.sim.instrument.refraction;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.sim.environment.Star;
import dev.gradnav.sim.environment.StarField;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * A camera with a square field, fixed to the body. While the limb is out of its field, its exposures are empty. It
 * finds each refraction angle by comparing a star's image with the place where the catalogue puts it (Chen, Sun and
 * Sun, Eq. 13 to 16).
 */
public final class RefractionCamera implements Instrument {
    /**
     * One camera.
     *
     * @param azimuthRad 0 looks back along the track, and a quarter turn towards the orbit normal
     * @param noiseRad the one-sigma error of an angle, from all causes
     * @param misalignmentRad the one-sigma error of its mounting about each axis, which is drawn once
     */
    public record Settings(
            Sampling sampling,
            int number,
            double azimuthRad,
            double fieldOfViewRad,
            double noiseRad,
            double misalignmentRad) {}

    private final Settings settings;
    private final StarField stars;
    private final Sky sky;
    private final Vector3D misalignment;
    private final Rotation mounting;
    private final double halfWidth;
    private final double toCornerRad;

    private final RandomGenerator random;

    /** One that is aimed at the limb, at the settings' azimuth, while the body has the orbital axes. */
    public RefractionCamera(Settings settings, Mission mission, StarField stars, Sky sky, Noise noise) {
        this(settings, aimedAtLimb(settings, mission), stars, sky, noise);
    }

    /**
     * One with any mounting, in place of the settings' azimuth. That takes its own axes to the body's, and it looks
     * along its z axis. An exposure with more than a packet holds keeps the brightest.
     */
    public RefractionCamera(Settings settings, Rotation mounting, StarField stars, Sky sky, Noise noise) {
        this.sky = sky;
        this.settings = settings;
        this.stars = stars;
        this.mounting = mounting;
        halfWidth = FastMath.tan(settings.fieldOfViewRad() / 2);
        toCornerRad = FastMath.atan(Math.sqrt(2) * (1.1 * halfWidth + 0.01));
        random = noise.stream("refraction." + settings.number() + ".white");
        RandomGenerator mount = noise.stream("refraction." + settings.number() + ".misalignment");
        misalignment = Noise.gaussian(mount).scalarMultiply(settings.misalignmentRad());
    }

    /** The azimuth of a mounting's line of sight about the body's x axis, as in {@link Settings}. */
    public static double azimuthRad(Rotation mounting) {
        Vector3D boresight = mounting.applyTo(Vector3D.PLUS_K);
        return FastMath.atan2(boresight.getZ(), -boresight.getY());
    }

    private static Rotation aimedAtLimb(Settings settings, Mission mission) {
        double tilt = tiltRad(mission.semiMajorAxisM(), settings.fieldOfViewRad());
        Vector3D horizontal =
                new Vector3D(0, -FastMath.cos(settings.azimuthRad()), FastMath.sin(settings.azimuthRad()));
        Vector3D boresight = new Vector3D(-FastMath.cos(tilt), Vector3D.PLUS_I, FastMath.sin(tilt), horizontal);
        return new Rotation(Vector3D.PLUS_K, Vector3D.PLUS_J, boresight, Vector3D.PLUS_I);
    }

    /** The boresight's angle from nadir that keeps most of the limb's band in the field. */
    static double tiltRad(double radiusM, double fieldOfViewRad) {
        DoubleUnaryOperator tilt = heightM -> {
            double fromNadir = FastMath.asin((Limb.EARTH_RADIUS_M + heightM) / radiusM);
            return FastMath.acos(Math.min(1, FastMath.cos(fromNadir) / FastMath.cos(fieldOfViewRad / 2)));
        };
        return Math.max(1e-6, (tilt.applyAsDouble(Limb.LOWEST_M) + tilt.applyAsDouble(Limb.HIGHEST_M)) / 2);
    }

    @Override
    public Sampling sampling() {
        return settings.sampling();
    }

    @Override
    public boolean measure(Pose pose, Packet packet) {
        packet.begin(RefractionPacket.LAYOUT, pose.timeS()).set(RefractionPacket.CAMERA, settings.number());
        Rotation camera = pose.platform().applyTo(mounting);
        Vector3D zenith = pose.position().normalize();
        double[] band = Limb.zenithCosines(pose.position().getNorm());
        StarField.Band nearLimb = new StarField.Band(zenith, band[0], band[1]);
        for (Star star : stars.within(camera.applyTo(Vector3D.PLUS_K), toCornerRad, nearLimb)) {
            if (packet.entries() < RefractionPacket.MAX_STARS) {
                observe(star, pose, camera, packet);
            }
        }
        return true;
    }

    private void observe(Star star, Pose pose, Rotation camera, Packet packet) {
        if (!inField(camera.applyInverseTo(star.direction()), 1.1 * halfWidth + 0.01)) {
            return;
        }
        sky.see(pose, star.direction()).ifPresent(sighting -> {
            Vector3D unrefracted = camera.applyInverseTo(sighting.unrefracted());
            Vector3D apparent = camera.applyInverseTo(sighting.apparent());
            if (inField(apparent, halfWidth)) {
                int entry = packet.addEntry();
                packet.set(entry, RefractionPacket.STAR, 0, star.number());
                for (int axis = 0; axis < 3; axis++) {
                    packet.set(
                            entry,
                            RefractionPacket.DIRECTION,
                            axis,
                            star.direction().toArray()[axis]);
                }
                // A misalignment moves the image and not its expected place. The part along the refraction counts.
                double misalignedRad = misalignment
                        .crossProduct(apparent)
                        .dotProduct(apparent.subtract(unrefracted).normalize());
                packet.set(
                        entry,
                        RefractionPacket.ANGLE,
                        0,
                        measuredAngle(onFocalPlane(unrefracted), onFocalPlane(apparent)) + misalignedRad);
            }
        });
    }

    /** Moves the image along its displacement by the noise, and takes the signed angle between the two points. */
    private double measuredAngle(Vector3D catalogued, Vector3D image) {
        Vector3D displacement = image.subtract(catalogued);
        double stretch = 1 + settings.noiseRad() * random.nextGaussian() / Vector3D.angle(catalogued, image);
        return Math.copySign(Vector3D.angle(catalogued, catalogued.add(stretch, displacement)), stretch);
    }

    private static boolean inField(Vector3D direction, double halfWidth) {
        return Math.max(Math.abs(direction.getX()), Math.abs(direction.getY())) <= halfWidth * direction.getZ();
    }

    /** The point (x, y, f) at which a direction meets the focal plane, for a focal length of one. */
    private static Vector3D onFocalPlane(Vector3D direction) {
        return direction.scalarMultiply(1 / direction.getZ());
    }
}
