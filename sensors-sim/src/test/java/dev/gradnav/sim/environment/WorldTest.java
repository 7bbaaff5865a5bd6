package dev.gradnav.sim.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.gravity.GravityModel;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;

class WorldTest {
    private final World world = World.builtin();

    @ParameterizedTest
    @CsvSource({
        "1980-01-06T00:00:00, 0",
        "2015-12-05T12:00:00, 17",
        "2016-12-31T23:59:59, 17",
        "2017-01-01T00:00:00, 18",
        "1999-06-01T00:00:00, 13"
    })
    void gpsTimeRunsAheadOfUtcByTheLeapSeconds(String utc, int aheadS) {
        long calendarS = Duration.between(LocalDateTime.parse("1980-01-06T00:00:00"), LocalDateTime.parse(utc))
                .toSeconds();
        assertThat(world.gpsSeconds(new AbsoluteDate(utc, world.utc()))).isEqualTo(calendarS + aheadS);
    }

    /** At the greatest solar eclipse of 2017 the Moon's centre was 0.4367 Earth radii off the Sun's line. */
    @Test
    void theMoonEclipsesTheSunWhenItDid() {
        AbsoluteDate date = new AbsoluteDate("2017-08-21T18:25:32", world.utc());
        Vector3D moon = world.companion().getPosition(date, world.inertial());
        Vector3D sun = world.sun().getPosition(date, world.inertial());
        assertThat(moon.getNorm() * Vector3D.angle(moon, sun) / world.equatorialRadiusM())
                .isCloseTo(0.4367, within(0.06));
        assertThat(moon.getNorm()).isCloseTo(372.1e6, within(1e6));
    }

    @Test
    void theCatalogueStartsWithSirius() {
        List<Star> stars = BuiltinStars.load(6);
        assertThat(stars).hasSize(5044);
        assertThat(stars.get(0).number()).isEqualTo(32349);
        assertThat(Math.toDegrees(Vector3D.angle(
                        stars.get(0).direction(), new Vector3D(Math.toRadians(101.2872), Math.toRadians(-16.7161)))))
                .isLessThan(0.01);
    }

    @Test
    void theBuiltinFieldHasTheEarthsPublishedLowTerms() {
        GravityModel model = BuiltinGravity.load();
        assertThat(model.j2()).isCloseTo(1.08263e-3, within(3e-8));
        assertThat(model.c(2, 2)).isCloseTo(2.439e-6, within(3e-8));
        assertThat(model.s(2, 2)).isCloseTo(-1.400e-6, within(3e-8));
    }
}
