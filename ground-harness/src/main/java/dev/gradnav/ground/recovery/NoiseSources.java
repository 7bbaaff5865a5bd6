package dev.gradnav.ground.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomGenerator;

/** Every source of error in the energy that the calibration allows for, in one order. */
final class NoiseSources {
    /** A power may exceed white noise's by this factor, beyond chance. It would change an error by about a tenth. */
    private static final double HARMLESS_EXCESS = 1.25;

    /** The field absorbs some of the noise at its own frequencies. It must leave this share. */
    private static final double LEAST_LEFT = 0.5;

    /** What is less likely than this is not put down to chance. */
    private static final double RARE = 1e-3;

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

    /**
     * The places of the powers that stand above white noise of this RMS. Empty if another falls short of it, since
     * white noise is then not what lies beneath.
     */
    Optional<int[]> aboveWhite(double[] powers, double noise) {
        double[] freedoms = freedoms();
        IntStream.Builder above = IntStream.builder();
        for (int j = 0; j < powers.length; j++) {
            ChiSquaredDistribution chance = new ChiSquaredDistribution(freedoms[j]);
            double squares = freedoms[j] * powers[j] / (noise * noise);
            if (chance.cumulativeProbability(squares / LEAST_LEFT) < RARE) {
                return Optional.empty();
            }
            if (chance.cumulativeProbability(squares / HARMLESS_EXCESS) > 1 - RARE) {
                above.add(j);
            }
        }
        return Optional.of(above.build().toArray());
    }
}
