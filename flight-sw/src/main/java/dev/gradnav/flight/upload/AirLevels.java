package dev.gradnav.flight.upload;

/**
 * The levels of a table of the air. Each is one refraction angle, and the table says how far above that level's nominal
 * height a ray with that angle appears to pass. Heights are above sea level, on a sphere of the Earth's mean radius.
 */
public final class AirLevels {
    public static final int COUNT = 33;
    /** Between the nominal heights. */
    public static final double SPACING_M = 1000;
    /** The logarithm of the angle falls by this from one level to the next. */
    public static final double LOG_STEP = 0.16;

    public static final double MEAN_RADIUS_M = 6_371_000;

    private static final double LOWEST_M = 18e3;
    private static final double LARGEST_LOG_ANGLE = -6;

    private AirLevels() {}

    public static double nominalHeightM(double level) {
        return LOWEST_M + level * SPACING_M;
    }

    public static double angleRad(int level) {
        return Math.exp(LARGEST_LOG_ANGLE - level * LOG_STEP);
    }

    /** The level of an angle, with its fraction. It may lie outside the table. */
    public static double levelOf(double logAngle) {
        return (LARGEST_LOG_ANGLE - logAngle) / LOG_STEP;
    }

    /** Whether a table has these levels, with heights that rise from each to the next. */
    static boolean suit(GlobeTable heights) {
        return heights.levels() == COUNT && heights.largestFall() < SPACING_M;
    }
}
