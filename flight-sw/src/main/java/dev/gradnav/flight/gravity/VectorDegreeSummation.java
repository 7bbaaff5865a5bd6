package dev.gradnav.flight.gravity;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Sums as many orders at once as the processor has SIMD lanes. The vectors stay in registers only while they stay
 * within one method, so the loop is not split up.
 *
 * <p>No method is called on a vector that a loop carries; it is always an argument, even of a product with one. Java 17
 * loses such a vector's exact class, and if the profile happens not to supply it, the compiled code allocates and runs
 * at half the speed.
 */
final class VectorDegreeSummation implements DegreeSummation {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > HarmonicTable.MOST_LANES
                    ? DoubleVector.SPECIES_512
                    : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void sum(double[] block, int firstOrder, double ratioSine, double ratioSquared, OrderSums sums) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector sine = DoubleVector.broadcast(SPECIES, ratioSine);
        DoubleVector decay = DoubleVector.broadcast(SPECIES, -ratioSquared);
        DoubleVector c = zero;
        DoubleVector s = zero;
        DoubleVector cRunning = zero;
        DoubleVector sRunning = zero;
        DoubleVector c1 = zero;
        DoubleVector s1 = zero;
        DoubleVector c1Running = zero;
        DoubleVector s1Running = zero;
        DoubleVector c2 = zero;
        DoubleVector s2 = zero;
        DoubleVector legendre = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector carry = zero;
        int height = block.length / HarmonicTable.COLUMNS;
        for (int at = 0; at < height; at += LANES) {
            DoubleVector term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.C * height);
            c = term.fma(legendre, c);
            cRunning = c.add(cRunning);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.S * height);
            s = term.fma(legendre, s);
            sRunning = s.add(sRunning);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.C1 * height);
            c1 = term.fma(legendre, c1);
            c1Running = c1.add(c1Running);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.S1 * height);
            s1 = term.fma(legendre, s1);
            s1Running = s1.add(s1Running);
            c2 = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.C2 * height)
                    .fma(legendre, c2);
            s2 = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.S2 * height)
                    .fma(legendre, s2);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.NEXT_ALPHA * height);
            DoubleVector next = term.mul(sine).fma(legendre, carry);
            carry = decay.mul(legendre);
            legendre = next;
        }
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector weights = DoubleVector.fromArray(SPECIES, sums.lastWeights, firstOrder);
        one.mul(c).intoArray(sums.value.c, firstOrder);
        one.mul(s).intoArray(sums.value.s, firstOrder);
        weights.mul(c).sub(cRunning).intoArray(sums.radial.c, firstOrder);
        weights.mul(s).sub(sRunning).intoArray(sums.radial.s, firstOrder);
        one.mul(c1).intoArray(sums.first.c, firstOrder);
        one.mul(s1).intoArray(sums.first.s, firstOrder);
        weights.mul(c1).sub(c1Running).intoArray(sums.firstRadial.c, firstOrder);
        weights.mul(s1).sub(s1Running).intoArray(sums.firstRadial.s, firstOrder);
        one.mul(c2).intoArray(sums.second.c, firstOrder);
        one.mul(s2).intoArray(sums.second.s, firstOrder);
    }

    @Override
    public void sumFirstOrder(double[] block, int firstOrder, double ratioSine, double ratioSquared, OrderSums sums) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector sine = DoubleVector.broadcast(SPECIES, ratioSine);
        DoubleVector decay = DoubleVector.broadcast(SPECIES, -ratioSquared);
        DoubleVector c = zero;
        DoubleVector s = zero;
        DoubleVector cRunning = zero;
        DoubleVector sRunning = zero;
        DoubleVector c1 = zero;
        DoubleVector s1 = zero;
        DoubleVector legendre = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector carry = zero;
        int height = block.length / HarmonicTable.COLUMNS;
        for (int at = 0; at < height; at += LANES) {
            DoubleVector term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.C * height);
            c = term.fma(legendre, c);
            cRunning = c.add(cRunning);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.S * height);
            s = term.fma(legendre, s);
            sRunning = s.add(sRunning);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.C1 * height);
            c1 = term.fma(legendre, c1);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.S1 * height);
            s1 = term.fma(legendre, s1);
            term = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.NEXT_ALPHA * height);
            DoubleVector next = term.mul(sine).fma(legendre, carry);
            carry = decay.mul(legendre);
            legendre = next;
        }
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector weights = DoubleVector.fromArray(SPECIES, sums.lastWeights, firstOrder);
        one.mul(c).intoArray(sums.value.c, firstOrder);
        one.mul(s).intoArray(sums.value.s, firstOrder);
        weights.mul(c).sub(cRunning).intoArray(sums.radial.c, firstOrder);
        weights.mul(s).sub(sRunning).intoArray(sums.radial.s, firstOrder);
        one.mul(c1).intoArray(sums.first.c, firstOrder);
        one.mul(s1).intoArray(sums.first.s, firstOrder);
    }

    @Override
    public void sumPowers(OrderSums.Pair terms, double[] factors, int from, PowerSeries series) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int part = 0; part < PowerSeries.PARTS; part += LANES) {
            DoubleVector real = DoubleVector.zero(SPECIES);
            DoubleVector imaginary = real;
            for (int m = part; m < factors.length; m += PowerSeries.PARTS) {
                DoubleVector x = DoubleVector.fromArray(SPECIES, series.re, from + m);
                DoubleVector y = DoubleVector.fromArray(SPECIES, series.im, from + m);
                DoubleVector c = DoubleVector.fromArray(SPECIES, terms.c, m);
                DoubleVector s = DoubleVector.fromArray(SPECIES, terms.s, m);
                DoubleVector factor = DoubleVector.fromArray(SPECIES, factors, m);
                real = factor.fma(c.fma(x, s.mul(y)), real);
                imaginary = factor.fma(s.mul(x).sub(c.mul(y)), imaginary);
            }
            one.mul(real).intoArray(series.realParts, part);
            one.mul(imaginary).intoArray(series.imaginaryParts, part);
        }
    }

    @Override
    public void spread(
            double[] block,
            int firstOrder,
            double ratioSine,
            double ratioSquared,
            double[] re,
            double[] im,
            double[] sums) {
        DoubleVector cosines = DoubleVector.fromArray(SPECIES, re, firstOrder);
        DoubleVector sines = DoubleVector.fromArray(SPECIES, im, firstOrder);
        DoubleVector sine = DoubleVector.broadcast(SPECIES, ratioSine);
        DoubleVector decay = DoubleVector.broadcast(SPECIES, -ratioSquared);
        DoubleVector legendre = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector carry = DoubleVector.zero(SPECIES);
        int height = block.length / HarmonicTable.COLUMNS;
        for (int at = 0; at < height; at += LANES) {
            int c = at + HarmonicTable.C * height;
            int s = at + HarmonicTable.S * height;
            cosines.fma(legendre, DoubleVector.fromArray(SPECIES, sums, c)).intoArray(sums, c);
            sines.fma(legendre, DoubleVector.fromArray(SPECIES, sums, s)).intoArray(sums, s);
            DoubleVector alpha = DoubleVector.fromArray(SPECIES, block, at + HarmonicTable.NEXT_ALPHA * height);
            DoubleVector next = alpha.mul(sine).fma(legendre, carry);
            carry = decay.mul(legendre);
            legendre = next;
        }
    }
}
