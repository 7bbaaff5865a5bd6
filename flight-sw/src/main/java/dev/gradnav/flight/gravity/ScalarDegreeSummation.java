package dev.gradnav.flight.gravity;

/** Sums one order at a time. */
final class ScalarDegreeSummation implements DegreeSummation {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void sum(double[] block, int firstOrder, double ratioSine, double ratioSquared, OrderSums sums) {
        double c = 0;
        double s = 0;
        double cRunning = 0;
        double sRunning = 0;
        double c1 = 0;
        double s1 = 0;
        double c1Running = 0;
        double s1Running = 0;
        double c2 = 0;
        double s2 = 0;
        double legendre = 1;
        double carry = 0;
        int height = block.length / HarmonicTable.COLUMNS;
        for (int at = 0; at < height; at++) {
            c = Math.fma(block[at + HarmonicTable.C * height], legendre, c);
            s = Math.fma(block[at + HarmonicTable.S * height], legendre, s);
            c1 = Math.fma(block[at + HarmonicTable.C1 * height], legendre, c1);
            s1 = Math.fma(block[at + HarmonicTable.S1 * height], legendre, s1);
            c2 = Math.fma(block[at + HarmonicTable.C2 * height], legendre, c2);
            s2 = Math.fma(block[at + HarmonicTable.S2 * height], legendre, s2);
            double next = Math.fma(block[at + HarmonicTable.NEXT_ALPHA * height] * ratioSine, legendre, carry);
            cRunning += c;
            sRunning += s;
            c1Running += c1;
            s1Running += s1;
            carry = legendre * -ratioSquared;
            legendre = next;
        }
        sums.value.c[firstOrder] = c;
        sums.value.s[firstOrder] = s;
        sums.radial.c[firstOrder] = sums.lastWeights[firstOrder] * c - cRunning;
        sums.radial.s[firstOrder] = sums.lastWeights[firstOrder] * s - sRunning;
        sums.first.c[firstOrder] = c1;
        sums.first.s[firstOrder] = s1;
        sums.firstRadial.c[firstOrder] = sums.lastWeights[firstOrder] * c1 - c1Running;
        sums.firstRadial.s[firstOrder] = sums.lastWeights[firstOrder] * s1 - s1Running;
        sums.second.c[firstOrder] = c2;
        sums.second.s[firstOrder] = s2;
    }

    @Override
    public void sumFirstOrder(double[] block, int firstOrder, double ratioSine, double ratioSquared, OrderSums sums) {
        double c = 0;
        double s = 0;
        double cRunning = 0;
        double sRunning = 0;
        double c1 = 0;
        double s1 = 0;
        double legendre = 1;
        double carry = 0;
        int height = block.length / HarmonicTable.COLUMNS;
        for (int at = 0; at < height; at++) {
            c = Math.fma(block[at + HarmonicTable.C * height], legendre, c);
            s = Math.fma(block[at + HarmonicTable.S * height], legendre, s);
            c1 = Math.fma(block[at + HarmonicTable.C1 * height], legendre, c1);
            s1 = Math.fma(block[at + HarmonicTable.S1 * height], legendre, s1);
            double next = Math.fma(block[at + HarmonicTable.NEXT_ALPHA * height] * ratioSine, legendre, carry);
            cRunning += c;
            sRunning += s;
            carry = legendre * -ratioSquared;
            legendre = next;
        }
        sums.value.c[firstOrder] = c;
        sums.value.s[firstOrder] = s;
        sums.radial.c[firstOrder] = sums.lastWeights[firstOrder] * c - cRunning;
        sums.radial.s[firstOrder] = sums.lastWeights[firstOrder] * s - sRunning;
        sums.first.c[firstOrder] = c1;
        sums.first.s[firstOrder] = s1;
    }

    @Override
    public void sumPowers(OrderSums.Pair terms, double[] factors, int from, PowerSeries series) {
        for (int part = 0; part < PowerSeries.PARTS; part++) {
            double real = 0;
            double imaginary = 0;
            for (int m = part; m < factors.length; m += PowerSeries.PARTS) {
                double x = series.re[from + m];
                double y = series.im[from + m];
                real = Math.fma(factors[m], Math.fma(terms.c[m], x, terms.s[m] * y), real);
                imaginary = Math.fma(factors[m], terms.s[m] * x - terms.c[m] * y, imaginary);
            }
            series.realParts[part] = real;
            series.imaginaryParts[part] = imaginary;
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
        double legendre = 1;
        double carry = 0;
        int height = block.length / HarmonicTable.COLUMNS;
        for (int at = 0; at < height; at++) {
            sums[at + HarmonicTable.C * height] =
                    Math.fma(legendre, re[firstOrder], sums[at + HarmonicTable.C * height]);
            sums[at + HarmonicTable.S * height] =
                    Math.fma(legendre, im[firstOrder], sums[at + HarmonicTable.S * height]);
            double next = Math.fma(block[at + HarmonicTable.NEXT_ALPHA * height] * ratioSine, legendre, carry);
            carry = legendre * -ratioSquared;
            legendre = next;
        }
    }
}
