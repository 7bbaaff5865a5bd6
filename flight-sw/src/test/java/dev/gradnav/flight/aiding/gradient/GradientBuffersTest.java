package dev.gradnav.flight.aiding.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.TimeSeries;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GradientBuffersTest {
    private static final double T0 = Fixtures.START_S;
    private final GradientBuffers buffers = new GradientBuffers(Fixtures.upload(30, 10));

    @Test
    void keepsTimeOrderAndRefusesARepeat() {
        for (int offset : new int[] {60, 0, 90, 30}) {
            assertThat(buffers.add(Fixtures.gradient(T0 + offset))).isEqualTo(Verdict.ACCEPTED);
        }
        assertThat(buffers.add(Fixtures.gradient(T0 + 30))).isEqualTo(Verdict.DUPLICATE);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(i -> buffers.gradients().get(i).timeS() - T0))
                .containsExactly(0.0, 30.0, 60.0, 90.0);
    }

    @Test
    void theOldestSampleMakesRoom() {
        IntStream.range(0, 1000).forEach(i -> buffers.add(Fixtures.gradient(T0 + i)));
        TimeSeries<GradientSample> series = buffers.gradients();
        assertThat(series.size()).isEqualTo(series.capacity()).isLessThan(100);
        assertThat(series.get(0).timeS()).isEqualTo(T0 + 1000 - series.size());
        assertThat(buffers.add(Fixtures.gradient(T0))).isEqualTo(Verdict.LATE);
    }

    @Test
    void interpolatesAQuickeningTurnWhateverTheQuaternionsSign() {
        DoubleUnaryOperator angle = t -> 1e-3 * t + 2e-6 * t * t;
        for (int t : new int[] {0, 30, 90, 120, 300}) {
            double sign = t == 90 ? -1 : 1;
            double half = angle.applyAsDouble(t) / 2;
            buffers.add(Fixtures.attitude(T0 + t)
                    .set(AttitudePacket.QUATERNION, 0, sign * Math.cos(half))
                    .set(AttitudePacket.QUATERNION, 3, sign * Math.sin(half)));
        }
        Matrix3 attitude = new Matrix3();
        for (double t : new double[] {7, 30, 61, 119}) {
            assertThat(buffers.attitudes().interpolate(T0 + t, attitude)).isTrue();
            assertThat(attitude.get(1, 0)).isCloseTo(Math.sin(angle.applyAsDouble(t)), within(1e-12));
        }
        assertThat(List.of(-1.0, 200.0, 301.0))
                .noneMatch(t -> buffers.attitudes().interpolate(T0 + t, attitude));
    }
}
