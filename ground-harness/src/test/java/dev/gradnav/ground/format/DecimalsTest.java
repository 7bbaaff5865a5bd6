package dev.gradnav.ground.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    /** Among the values are ties, and their neighbours. */
    @Test
    void fixedPlacesAreThoseOfExactArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int places = random.nextInt(18);
            double tie = (random.nextInt(2000) - 999.5) / Math.pow(10, places);
            for (double value : List.of(
                    tie, Math.nextUp(tie), -0.0, random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15))) {
                assertThat(Decimals.fixed(value, places))
                        .isEqualTo(new BigDecimal(value)
                                .setScale(places, RoundingMode.HALF_EVEN)
                                .toPlainString());
            }
        }
        assertThat(Decimals.fixed(Double.NaN, 3)).isEmpty();
    }
}
