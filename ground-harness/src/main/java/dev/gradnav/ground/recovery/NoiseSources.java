package dev.gradnav.ground.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomGenerator;

/** Every source of error in the energy that the calibration allows for, in one order. */
final class NoiseSources {
    /** A power may exceed white noise's by this factor, beyond chance. It would change an error by about a tenth. */
    private static final double HARMLESS_EXCESS = 1.25;

    private static final double CONFIDENCE = 0.999;

    /** One member of a family. */
    record Source(NoiseFamily family, int index) {
        RealVector draw(double turn, RandomGenerator random) {
            return family.draw(index, turn, random);
        }
    }

    private final List<NoiseFamily> families;

    NoiseSources(Design design, Revolutions revolutions) {
        families = List.of(
                new FrequencyBands(design.arcs(), revolutions.periodS()),
                new OmittedDegrees(design, revolutions.count()),
                new OrbitHarmonics(design.arcs(), revolutions.periodS()));
    }

    List<Source> all() {
        return families.stream()
                .flatMap(family -> IntStream.range(0, family.size()).mapToObj(index -> new Source(family, index)))
                .toList();
    }

    double[] powers(RealVector residuals) {
        return families.stream()
                .flatMapToDouble(family -> Arrays.stream(family.powers(residuals)))
                .toArray();
    }

    double[] freedoms() {
        return all().stream()
                .mapToDouble(source -> source.family().freedom(source.index()))
                .toArray();
    }

    /** Whether white noise of this RMS explains every one of the powers. */
    boolean white(double[] powers, double noise) {
        double[] freedoms = freedoms();
        return IntStream.range(0, powers.length)
                .allMatch(j -> new ChiSquaredDistribution(freedoms[j])
                                .cumulativeProbability(freedoms[j] * powers[j] / (HARMLESS_EXCESS * noise * noise))
                        < CONFIDENCE);
    }
}
