package dev.gradnav.sim.instrument.refraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Wander;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.Constants;

class SkyTest {
    private static final double TIME_S = 1_133_352_017;

    private final World world = World.builtin();

    /** Orekit finds the lowest point of the apparent ray by a search of its own. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9, 1.3})
    void theApparentRayPassesTheEllipsoidAtTheLawsHeight(double latitudeRad) {
        Vector3D up = new Vector3D(0.3, latitudeRad);
        Vector3D star = Vector3D.PLUS_K
                .subtract(up.getZ(), up)
                .normalize()
                .add(0.5, Vector3D.PLUS_K.crossProduct(up))
                .normalize();
        Pose pose = behind(up, star, 38e3 - 21.4e3 * up.getZ() * up.getZ());
        Vector3D apparent =
                sky(true, false, false, 0).see(pose, star).orElseThrow().apparent();
        Rotation toFixed = world.inertialToFixed(TIME_S);
        double lowestM = world.ellipsoid()
                .lowestAltitudeIntermediate(
                        toFixed.applyTo(pose.position()),
                        toFixed.applyTo(pose.position().add(4e6, apparent)))
                .getAltitude();
        assertThat(lowestM).isCloseTo(Limb.heightM(Vector3D.angle(star, apparent)), within(0.05));
    }

    /**
     * A star at the ecliptic's pole is displaced by the constant of aberration, 20.5 arcsec, times 1.015 in December.
     */
    @Test
    void aberrationHasItsKnownSizeAndLeadsTheEarth() {
        Vector3D pole = new Vector3D(Math.toRadians(270), Math.toRadians(66.56));
        Vector3D sun = world.sun().getPosition(world.date(TIME_S), world.inertial());
        Vector3D shift = sky(false, true, false, 0)
                .see(behind(pole.orthogonal(), pole, 35e3), pole)
                .orElseThrow()
                .unrefracted()
                .subtract(pole);
        assertThat(shift.getNorm() / Constants.ARC_SECONDS_TO_RADIANS).isCloseTo(20.8, within(0.1));
        assertThat(Vector3D.angle(shift, sun.crossProduct(pole))).isLessThan(0.02);
    }

    @Test
    void daylightAndTheSunHideStars() {
        Vector3D sun =
                world.sun().getPosition(world.date(TIME_S), world.inertial()).normalize();
        Vector3D aside = sun.orthogonal();
        assertThat(sky(false, false, true, 0).see(behind(sun, aside, 35e3), aside))
                .isEmpty();
        assertThat(sky(false, false, true, 0).see(behind(sun.negate(), aside, 35e3), aside))
                .isPresent();
        Vector3D near = new Vector3D(Math.cos(0.3), sun, -Math.sin(0.3), aside);
        Vector3D up = new Vector3D(Math.sin(0.3), sun, Math.cos(0.3), aside);
        assertThat(sky(false, false, false, 0.4).see(behind(up, near, 35e3), near))
                .isEmpty();
        assertThat(sky(false, false, false, 0.2).see(behind(up, near, 35e3), near))
                .isPresent();
        assertThat(sky(false, false, false, 0.4).see(behind(up.negate(), near, 35e3), near))
                .as("with the Sun behind the Earth")
                .isPresent();
    }

    @Test
    void theDensityWandersWithItsCorrelationTime() {
        Wander wander = new Wander(0, 600, new Noise(1).stream("test"));
        double[] values = IntStream.range(0, 20_000)
                .mapToDouble(i -> wander.at(600.0 * i))
                .toArray();
        assertThat(StatUtils.variance(values)).isCloseTo(1, within(0.05));
        assertThat(IntStream.range(1, values.length)
                        .mapToDouble(i -> values[i] * values[i - 1])
                        .average()
                        .orElseThrow())
                .isCloseTo(Math.exp(-1), within(0.04));
    }

    private Sky sky(boolean oblate, boolean aberration, boolean sunlit, double sunExclusionRad) {
        return new Sky(new Sky.Settings(oblate, aberration, sunlit, sunExclusionRad, 0), world, timeS -> 1);
    }

    /**
     * At rest, where the straight ray to a star passes this far above the equator's radius, in the direction
     * {@code up}.
     */
    private static Pose behind(Vector3D up, Vector3D star, double heightM) {
        return new Pose(
                TIME_S,
                new Vector3D(Limb.EARTH_RADIUS_M + heightM, up, -1.9e6, star),
                Vector3D.ZERO,
                Rotation.IDENTITY,
                Rotation.IDENTITY);
    }
}
