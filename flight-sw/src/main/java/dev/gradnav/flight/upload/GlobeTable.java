package dev.gradnav.flight.upload;

import java.nio.ByteBuffer;

/**
 * Whole metres by time, latitude, longitude and level, interpolated linearly in the first three. It reads its bytes in
 * place, and allocates nothing.
 *
 * <p>The bytes are the first GPS time and the step (two doubles), the numbers of times, rows, columns and levels (2
 * bytes each), and then the values in that order, signed and of 2 bytes. The rows run evenly from the south pole to the
 * north, and the columns evenly east from Greenwich. The first and the last time stand for those beyond them.
 */
public final class GlobeTable {
    private static final int STEP_AT = Double.BYTES;
    private static final int COUNTS_AT = 2 * Double.BYTES;
    private static final int VALUES_AT = COUNTS_AT + 4 * Short.BYTES;

    /** The points of a table. */
    public record Grid(double firstS, double stepS, int times, int rows, int columns, int levels) {
        public long bytes() {
            return length(times, rows, columns, levels);
        }
    }

    /** What a table is made from. */
    @FunctionalInterface
    public interface Source {
        /** A value for each level. */
        double[] metres(double timeS, double latitudeDeg, double longitudeDeg);
    }

    private final ByteBuffer bytes;

    GlobeTable(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    public static GlobeTable tabulate(Grid grid, Source source) {
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(grid.bytes()));
        out.putDouble(grid.firstS()).putDouble(grid.stepS());
        out.putChar((char) grid.times()).putChar((char) grid.rows());
        out.putChar((char) grid.columns()).putChar((char) grid.levels());
        for (int point = 0; point < grid.times() * grid.rows() * grid.columns(); point++) {
            int time = point / grid.columns() / grid.rows();
            double[] metres = source.metres(
                    grid.firstS() + time * grid.stepS(),
                    180.0 * (point / grid.columns() % grid.rows()) / (grid.rows() - 1) - 90,
                    360.0 * (point % grid.columns()) / grid.columns());
            for (int level = 0; level < grid.levels(); level++) {
                if (!(Math.abs(metres[level]) <= Short.MAX_VALUE)) {
                    throw new IllegalArgumentException("a table cannot hold " + metres[level] + " m");
                }
                out.putShort((short) Math.round(metres[level]));
            }
        }
        return restore(out.flip());
    }

    /** Takes the next table from a buffer. */
    static GlobeTable restore(ByteBuffer in) {
        GlobeTable table = new GlobeTable(in.slice());
        if (!table.fits(in.remaining())) {
            throw new IllegalArgumentException("a table of the air is damaged");
        }
        in.position(in.position() + table.savedBytes());
        return table;
    }

    public double firstS() {
        return bytes.getDouble(0);
    }

    public double lastS() {
        return firstS() + (times() - 1) * stepS();
    }

    public int levels() {
        return count(3);
    }

    /** Adds the values over a place, times a weight, to an array that has an element for each level. */
    public void add(double timeS, double latitudeRad, double longitudeRad, double weight, double[] sums) {
        double time = Math.max(0, Math.min(times() - 1, (timeS - firstS()) / stepS()));
        double row = Math.max(0, Math.min(1, latitudeRad / Math.PI + 0.5)) * (rows() - 1);
        double turns = longitudeRad / (2 * Math.PI);
        double column = (turns - Math.floor(turns)) * columns();
        int levels = levels();
        for (int corner = 0; corner < 8; corner++) {
            int t = (int) time + (corner & 1);
            int r = (int) row + ((corner >> 1) & 1);
            int c = (int) column + (corner >> 2);
            double share = (1 - Math.abs(time - t)) * (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
            int first = ((t * rows() + r) * columns() + c % columns()) * levels;
            for (int level = 0; share > 0 && level < levels; level++) {
                sums[level] += weight * share * value(first + level);
            }
        }
    }

    int savedBytes() {
        return (int) length(times(), rows(), columns(), levels());
    }

    void save(ByteBuffer out) {
        out.put(bytes.slice(0, savedBytes()));
    }

    /** Whether the header is sound, and the table no longer than this. */
    boolean fits(int available) {
        return available >= VALUES_AT
                && Double.isFinite(lastS())
                && stepS() > 0
                && Math.min(Math.min(times(), rows() - 1), Math.min(columns(), levels())) > 0
                && (double) times() * rows() * columns() * levels() * Short.BYTES <= available - VALUES_AT;
    }

    /** The most by which a value lies below that of the level before it. */
    int largestFall() {
        int levels = levels();
        int largest = 0;
        for (int first = 0, end = times() * rows() * columns() * levels; first < end; first += levels) {
            for (int at = first + 1; at < first + levels; at++) {
                largest = Math.max(largest, value(at - 1) - value(at));
            }
        }
        return largest;
    }

    private double stepS() {
        return bytes.getDouble(STEP_AT);
    }

    private int times() {
        return count(0);
    }

    private int rows() {
        return count(1);
    }

    private int columns() {
        return count(2);
    }

    private int count(int which) {
        return bytes.getChar(COUNTS_AT + which * Short.BYTES);
    }

    private int value(int index) {
        return bytes.getShort(VALUES_AT + index * Short.BYTES);
    }

    private static long length(long times, int rows, int columns, int levels) {
        return VALUES_AT + times * rows * columns * levels * Short.BYTES;
    }
}
