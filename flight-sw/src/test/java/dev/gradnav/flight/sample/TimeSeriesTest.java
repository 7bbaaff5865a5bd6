package dev.gradnav.flight.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Packet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {
    @Test
    void theFirstPendingSampleIsTheOneThatASearchFinds() {
        TimeSeries<Sample> series = new TimeSeries<>(8, () -> new Sample() {});
        Random random = new Random(1);
        for (int step = 0; step < 2000; step++) {
            series.add(new Packet().begin(AttitudePacket.LAYOUT, 1000 + step - random.nextInt(6)));
            for (int i = 0; i < series.size(); i++) {
                if (random.nextInt(3) == 0) {
                    series.get(i).retire();
                }
            }
            if (random.nextInt(10) == 0) {
                series.remove(random.nextInt(series.size()));
            }
            assertThat(series.firstPending())
                    .isEqualTo(IntStream.range(0, series.size())
                            .filter(i -> series.get(i).pending())
                            .findFirst()
                            .orElse(series.size()));
        }
    }
}
