package dev.gradnav.flight.gravity;

import java.util.Arrays;

/**
 * Sums, over weighted points, the potential's derivative by each coefficient. That is the transpose of evaluating a
 * field, and it runs the kernel's recursion. It holds scratch space: give each thread its own.
 */
public final class PotentialPartials {
    private final GravityModel ones;
    private final DegreeSummation summation = DegreeSummation.fastest();
    private final HarmonicTable table;
    private final double[][] sums;
    private final double[] re;
    private final double[] im;

    /** For fields with the GM, the radius and the degree of this one. */
    public PotentialPartials(GravityModel like) {
        // With every coefficient one, the table holds the factor that each term's recursion leaves out.
        ones = new GravityModel(like.gm(), like.radiusM(), like.degree(), (n, m) -> 1, (n, m) -> 1);
        table = ones.table(summation.lanes());
        sums = Arrays.stream(table.blocks)
                .map(block -> new double[block.length / HarmonicTable.COLUMNS * (HarmonicTable.S + 1)])
                .toArray(double[][]::new);
        re = new double[table.blocks.length * table.lanes];
        im = new double[re.length];
    }

    public void clear() {
        for (double[] block : sums) {
            Arrays.fill(block, 0);
        }
    }

    /** Adds a body-fixed point, in metres. */
    public void add(double x, double y, double z, double weight) {
        double squared = x * x + y * y + z * z;
        double scale = ones.radiusM() / squared;
        re[0] = weight * ones.gm() / Math.sqrt(squared);
        for (int m = 1; m < re.length; m++) {
            re[m] = scale * x * re[m - 1] - scale * y * im[m - 1];
            im[m] = scale * x * im[m - 1] + scale * y * re[m - 1];
        }
        for (int block = 0; block < sums.length; block++) {
            summation.spread(
                    table.blocks[block], block * table.lanes, scale * z, scale * ones.radiusM(), re, im, sums[block]);
        }
    }

    /** The sum for the coefficient C of a degree and an order. */
    public double byCosine(int n, int m) {
        return sum(n, m, HarmonicTable.C);
    }

    public double bySine(int n, int m) {
        return sum(n, m, HarmonicTable.S);
    }

    private double sum(int n, int m, int column) {
        int at = column * (table.blocks[m / table.lanes].length / HarmonicTable.COLUMNS)
                + (n - m) * table.lanes
                + m % table.lanes;
        return sums[m / table.lanes][at] * (n == 0 ? 1 : table.blocks[m / table.lanes][at]);
    }
}
