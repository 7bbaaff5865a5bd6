package dev.gradnav.sim.instrument.refraction;

import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.weather.Geoid;
import dev.gradnav.sim.weather.GravityWaves;
import dev.gradnav.sim.weather.Weather;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** What happens to starlight on its way to a camera, and when a camera is blinded. One run's cameras share it. */
public final class Sky {
    /** Air at 50 km is in sunlight until the Sun is 7° below its horizon. */
    private static final double TWILIGHT_RAD = Math.toRadians(10);

    private static final double SUN_STEP_S = 60;

    /**
     * The effects, each of which can be off.
     *
     * @param sunlitLimb whether stars are lost against air that the Sun shines on
     * @param sunExclusionRad no star is seen this near the Sun, nor {@code moonExclusionRad} near the Moon
     */
    public record Settings(
            boolean oblateLimb,
            boolean aberration,
            boolean sunlitLimb,
            double sunExclusionRad,
            double moonExclusionRad) {
        public static final Settings IDEAL = new Settings(false, false, false, 0, 0);
    }

    /** A star's direction from the satellite without the air, and with it. */
    record Sighting(Vector3D unrefracted, Vector3D apparent) {}

    private final Settings settings;
    private final World world;
    private final DoubleUnaryOperator densityRatio;
    private final Limb limb = new Limb();
    private final @Nullable WeatherLimb weather;
    private final GravityWaves waves;
    private Rotation toFixed = Rotation.IDENTITY;
    private double turnedToS = Double.NaN;

    /**
     * A sky that obeys the refraction law. {@code densityRatio} gives, by GPS time, the air's density over what the law
     * assumes.
     */
    public Sky(Settings settings, World world, DoubleUnaryOperator densityRatio) {
        this(settings, world, densityRatio, null, GravityWaves.NONE);
    }

    private Sky(
            Settings settings,
            World world,
            DoubleUnaryOperator densityRatio,
            @Nullable WeatherLimb weather,
            GravityWaves waves) {
        this.settings = settings;
        this.world = world;
        this.densityRatio = densityRatio;
        this.weather = weather;
        this.waves = waves;
    }

    /** This sky, with weather in place of the law. The density's ratio multiplies the weather's. */
    public Sky with(Weather newWeather, Geoid geoid) {
        return new Sky(settings, world, densityRatio, new WeatherLimb(newWeather, geoid, figure()), waves);
    }

    public Sky with(GravityWaves newWaves) {
        return new Sky(settings, world, densityRatio, weather, newWaves);
    }

    /** Nothing unless the star is seen through the limb's band. */
    Optional<Sighting> see(Pose pose, Vector3D catalogued) {
        // The air moves with the Earth, so it bends the light that an observer at rest there would see.
        Vector3D incoming = settings.aberration() ? aberrated(catalogued, earthVelocity(pose.timeS())) : catalogued;
        double density = densityRatio.applyAsDouble(pose.timeS());
        return refract(pose, incoming, density)
                .filter(direction -> !blinded(pose, direction))
                .flatMap(direction -> waves.sigma() == 0
                        ? Optional.of(direction)
                        : refract(pose, incoming, density * FastMath.exp(waveAlong(pose, direction))))
                .map(direction -> settings.aberration()
                        ? new Sighting(aberrated(incoming, pose.velocity()), aberrated(direction, pose.velocity()))
                        : new Sighting(incoming, direction));
    }

    private Optional<Vector3D> refract(Pose pose, Vector3D star, double density) {
        if (weather != null) {
            Rotation turn = toFixed(pose);
            return weather.apparent(pose.timeS(), turn.applyTo(pose.position()), turn.applyTo(star), density)
                    .map(turn::applyInverseTo);
        }
        return settings.oblateLimb()
                ? limb.overEllipsoid(pose.position(), star, density, world.ellipsoid(), toFixed(pose))
                : limb.overSphere(pose.position(), star, density, Limb.EARTH_RADIUS_M);
    }

    /** The waves move a ray by far less than their own depth, so they are read where it would be without them. */
    private double waveAlong(Pose pose, Vector3D direction) {
        Vector3D lowest = toFixed(pose).applyTo(lowestPoint(pose, direction));
        OneAxisEllipsoid earth = figure();
        return waves.at(
                lowest.normalize(),
                earth.transform(lowest, earth.getBodyFrame(), AbsoluteDate.ARBITRARY_EPOCH)
                        .getAltitude());
    }

    private OneAxisEllipsoid figure() {
        return settings.oblateLimb()
                ? world.ellipsoid()
                : new OneAxisEllipsoid(Limb.EARTH_RADIUS_M, 0, world.bodyFixed());
    }

    /** Every star of an exposure asks for the same rotation. */
    private Rotation toFixed(Pose pose) {
        if (pose.timeS() != turnedToS) {
            turnedToS = pose.timeS();
            toFixed = world.inertialToFixed(turnedToS);
        }
        return toFixed;
    }

    private static Vector3D lowestPoint(Pose pose, Vector3D direction) {
        return pose.position().subtract(pose.position().dotProduct(direction), direction);
    }

    private boolean blinded(Pose pose, Vector3D direction) {
        Vector3D lowest = lowestPoint(pose, direction);
        return (settings.sunlitLimb()
                        && Vector3D.angle(lowest, position(world.sun(), pose.timeS())) < Math.PI / 2 + TWILIGHT_RAD)
                || dazzles(world.sun(), settings.sunExclusionRad(), pose, direction)
                || dazzles(world.companion(), settings.moonExclusionRad(), pose, direction);
    }

    /** A body behind the Earth dazzles nothing. */
    private boolean dazzles(ExtendedPositionProvider body, double exclusionRad, Pose pose, Vector3D direction) {
        if (exclusionRad == 0) {
            return false;
        }
        Vector3D toBody = position(body, pose.timeS()).subtract(pose.position());
        return Vector3D.angle(toBody, direction) < exclusionRad
                && Vector3D.angle(toBody, pose.position().negate())
                        > FastMath.asin(Math.min(
                                1, Limb.EARTH_RADIUS_M / pose.position().getNorm()));
    }

    private Vector3D earthVelocity(double timeS) {
        return position(world.sun(), timeS - SUN_STEP_S)
                .subtract(position(world.sun(), timeS + SUN_STEP_S))
                .scalarMultiply(0.5 / SUN_STEP_S);
    }

    private Vector3D position(ExtendedPositionProvider body, double timeS) {
        return body.getPosition(world.date(timeS), world.inertial());
    }

    /** Where a source appears to a moving observer, by the Lorentz transformation. */
    private static Vector3D aberrated(Vector3D source, Vector3D velocity) {
        Vector3D beta = velocity.scalarMultiply(1 / Constants.SPEED_OF_LIGHT);
        double inverseGamma = Math.sqrt(1 - beta.getNormSq());
        return new Vector3D(inverseGamma, source, 1 + source.dotProduct(beta) / (1 + inverseGamma), beta).normalize();
    }
}
