package dev.gradnav.flight.model;

/**
 * The empirical law of Chen, Sun and Sun, Eq. 10, which is the same at every place and time.
 *
 * <pre>h(a) [km] = -21.74089877 - 6.441326 ln(a) + 69.21177057 a^0.9805</pre>
 */
final class RefractionLaw implements Bending {
    /** The height over which the angle changes by a factor e. */
    static final double SCALE_HEIGHT_M = 6441.326;

    static final double OFFSET_M = -21740.89877;
    static final double POWER_TERM_M = 69211.77057;

    private static final double EXPONENT = 0.9805;

    private double heightM;
    private double scaleHeightM;

    @Override
    public void lookUp(double logAngle) {
        double power = POWER_TERM_M * Math.exp(EXPONENT * logAngle);
        heightM = OFFSET_M - SCALE_HEIGHT_M * logAngle + power;
        scaleHeightM = SCALE_HEIGHT_M - EXPONENT * power;
    }

    @Override
    public double heightM() {
        return heightM;
    }

    @Override
    public double scaleHeightM() {
        return scaleHeightM;
    }
}
