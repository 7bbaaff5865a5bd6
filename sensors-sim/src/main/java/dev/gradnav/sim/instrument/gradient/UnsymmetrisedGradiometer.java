package dev.gradnav.sim.instrument.gradient;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.UnsymmetrisedPacket;
import dev.gradnav.sim.instrument.GradientInstrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.TrueGradients;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.RandomGenerator;

/**
 * A gradiometer that gives nine components, V'_ij = C_i V_ij - b_i l_j / |l|², each with white noise (Millán, Eq.
 * 2.35).
 */
public final class UnsymmetrisedGradiometer implements GradientInstrument {
    private static final Field READINGS = UnsymmetrisedPacket.GRADIENT;

    /**
     * The instrument. The scales and the biases, in m/s², are of its three axes, and the noise is by
     * {@link GradientComponent}.
     */
    public record Settings(
            Sampling sampling, List<Double> whiteNoiseE, List<Double> scales, List<Double> biases, List<Double> armM) {}

    private final Settings settings;
    private final TrueGradients truth;
    private final RandomGenerator random;

    public UnsymmetrisedGradiometer(Settings settings, TrueGradients truth, Noise noise) {
        this.settings = settings;
        this.truth = truth;
        random = noise.stream("gradiometer.white");
    }

    @Override
    public Sampling sampling() {
        return settings.sampling();
    }

    @Override
    public boolean measure(Pose pose, Packet packet) {
        RealMatrix tensor = truth.at(pose);
        double armSquared =
                settings.armM().stream().mapToDouble(part -> part * part).sum();
        packet.begin(UnsymmetrisedPacket.LAYOUT, pose.timeS());
        for (int k = 0; k < READINGS.count(); k++) {
            int i = k / 3;
            int j = k % 3;
            double biasE = settings.biases().get(i) * settings.armM().get(j) / armSquared / FieldPoint.EOTVOS;
            packet.set(
                    READINGS,
                    k,
                    settings.scales().get(i) * tensor.getEntry(i, j) / FieldPoint.EOTVOS
                            + whiteNoiseE(GradientComponent.of(i, j)) * random.nextGaussian()
                            - biasE);
        }
        return true;
    }

    @Override
    public double whiteNoiseE(GradientComponent component) {
        return settings.whiteNoiseE().get(component.ordinal());
    }

    @Override
    public void add(Packet packet, GradientComponent component, double errorE) {
        IntStream.range(0, READINGS.count())
                .filter(k -> GradientComponent.of(k / 3, k % 3) == component)
                .forEach(k -> packet.set(READINGS, k, packet.get(READINGS, k) + errorE));
    }

    @Override
    public void fail(Packet packet, int axis) {
        IntStream.range(0, 3).forEach(j -> packet.set(READINGS, 3 * axis + j, 0));
    }
}
