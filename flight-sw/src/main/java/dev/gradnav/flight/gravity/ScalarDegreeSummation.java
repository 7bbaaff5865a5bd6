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
        double cByRow = 0;
        double sByRow = 0;
        double c1 = 0;
        double s1 = 0;
        double c1ByRow = 0;
        double s1ByRow = 0;
        double c2 = 0;
        double s2 = 0;
        double legendre = 1;
        double carry = 0;
        double row = 0;
        for (int at = 0; at < block.length; at += HarmonicTable.COLUMNS) {
            double weighted = legendre * row;
            c = Math.fma(block[at + HarmonicTable.C], legendre, c);
            cByRow = Math.fma(block[at + HarmonicTable.C], weighted, cByRow);
            s = Math.fma(block[at + HarmonicTable.S], legendre, s);
            sByRow = Math.fma(block[at + HarmonicTable.S], weighted, sByRow);
            c1 = Math.fma(block[at + HarmonicTable.C1], legendre, c1);
            c1ByRow = Math.fma(block[at + HarmonicTable.C1], weighted, c1ByRow);
            s1 = Math.fma(block[at + HarmonicTable.S1], legendre, s1);
            s1ByRow = Math.fma(block[at + HarmonicTable.S1], weighted, s1ByRow);
            c2 = Math.fma(block[at + HarmonicTable.C2], legendre, c2);
            s2 = Math.fma(block[at + HarmonicTable.S2], legendre, s2);
            double next = Math.fma(block[at + HarmonicTable.NEXT_ALPHA] * ratioSine, legendre, carry);
            carry = legendre * -ratioSquared;
            legendre = next;
            row++;
        }
        sums.c[firstOrder] = c;
        sums.s[firstOrder] = s;
        sums.cByRow[firstOrder] = cByRow;
        sums.sByRow[firstOrder] = sByRow;
        sums.c1[firstOrder] = c1;
        sums.s1[firstOrder] = s1;
        sums.c1ByRow[firstOrder] = c1ByRow;
        sums.s1ByRow[firstOrder] = s1ByRow;
        sums.c2[firstOrder] = c2;
        sums.s2[firstOrder] = s2;
    }
}
