package dev.gradnav.sim.environment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class StarFieldTest {
    @Test
    void aConeHoldsTheStarsThatASearchOfAllFinds() {
        List<Star> stars = BuiltinStars.load(6);
        StarField field = new StarField(stars);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Vector3D axis = i == 0
                    ? Vector3D.MINUS_K
                    : new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            double angleRad = 0.05 + 2 * Math.pow(random.nextDouble(), 4);
            List<Star> inCone = stars.stream()
                    .filter(star -> Vector3D.angle(axis, star.direction()) < angleRad)
                    .toList();

            assertThat(field.within(axis, angleRad)).isEqualTo(inCone);
            assertThat(field.within(axis, angleRad, new StarField.Band(Vector3D.PLUS_I, -0.2, 0.5)))
                    .isEqualTo(inCone.stream()
                            .filter(star -> star.direction().getX() > -0.2
                                    && star.direction().getX() < 0.5)
                            .toList());
        }
    }
}
