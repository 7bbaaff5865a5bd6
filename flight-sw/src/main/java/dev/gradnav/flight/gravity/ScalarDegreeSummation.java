package dev.gradnav.flight.gravity;

/** Sums one order at a time. */
final class ScalarDegreeSummation implements DegreeSummation {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void sum(
            double[] block, double[] second, int firstOrder, double ratioSine, double ratioSquared, OrderSums sums) {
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
        for (int j = 0, rows = block.length / HarmonicTable.COLUMNS; j < rows; j++) {
            int at = j * HarmonicTable.COLUMNS;
            int secondAt = j * HarmonicTable.SECOND_COLUMNS;
            cRunning += c;
            sRunning += s;
            c1Running += c1;
            s1Running += s1;
            c = Math.fma(block[at + HarmonicTable.C], legendre, c);
            s = Math.fma(block[at + HarmonicTable.S], legendre, s);
            c1 = Math.fma(second[secondAt + HarmonicTable.C1], legendre, c1);
            s1 = Math.fma(second[secondAt + HarmonicTable.S1], legendre, s1);
            c2 = Math.fma(second[secondAt + HarmonicTable.C2], legendre, c2);
            s2 = Math.fma(second[secondAt + HarmonicTable.S2], legendre, s2);
            double next = Math.fma(block[at + HarmonicTable.NEXT_ALPHA] * ratioSine, legendre, carry);
            carry = legendre * -ratioSquared;
            legendre = next;
        }
        sums.c[firstOrder] = c;
        sums.s[firstOrder] = s;
        sums.cRunning[firstOrder] = cRunning;
        sums.sRunning[firstOrder] = sRunning;
        sums.c1[firstOrder] = c1;
        sums.s1[firstOrder] = s1;
        sums.c1Running[firstOrder] = c1Running;
        sums.s1Running[firstOrder] = s1Running;
        sums.c2[firstOrder] = c2;
        sums.s2[firstOrder] = s2;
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
        double slope = 0;
        double slopeCarry = 0;
        for (int at = 0; at < block.length; at += HarmonicTable.COLUMNS) {
            cRunning += c;
            sRunning += s;
            c = Math.fma(block[at + HarmonicTable.C], legendre, c);
            s = Math.fma(block[at + HarmonicTable.S], legendre, s);
            c1 = Math.fma(block[at + HarmonicTable.C], slope, c1);
            s1 = Math.fma(block[at + HarmonicTable.S], slope, s1);
            double alpha = block[at + HarmonicTable.NEXT_ALPHA];
            double next = Math.fma(alpha * ratioSine, legendre, carry);
            double nextSlope = Math.fma(alpha * ratioSine, slope, Math.fma(alpha, legendre, slopeCarry));
            slopeCarry = slope * -ratioSquared;
            slope = nextSlope;
            carry = legendre * -ratioSquared;
            legendre = next;
        }
        sums.c[firstOrder] = c;
        sums.s[firstOrder] = s;
        sums.cRunning[firstOrder] = cRunning;
        sums.sRunning[firstOrder] = sRunning;
        sums.c1[firstOrder + 1] = c1;
        sums.s1[firstOrder + 1] = s1;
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
        for (int at = 0; at < block.length; at += HarmonicTable.COLUMNS) {
            sums[at + HarmonicTable.C] = Math.fma(legendre, re[firstOrder], sums[at + HarmonicTable.C]);
            sums[at + HarmonicTable.S] = Math.fma(legendre, im[firstOrder], sums[at + HarmonicTable.S]);
            double next = Math.fma(block[at + HarmonicTable.NEXT_ALPHA] * ratioSine, legendre, carry);
            carry = legendre * -ratioSquared;
            legendre = next;
        }
    }
}
