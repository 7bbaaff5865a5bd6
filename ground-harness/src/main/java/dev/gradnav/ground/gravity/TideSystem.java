package dev.gradnav.ground.gravity;

/** How much of the permanent tide a model's C20 holds. The sizes are from the IERS Conventions 2010, 6.2.2. */
public enum TideSystem {
    /** None of it. */
    TIDE_FREE(0),
    /** The Earth's permanent deformation. */
    ZERO_TIDE(-4.1736e-9),
    /** That, and the mean potential of the Sun and the Moon themselves, A0 H0. */
    MEAN_TIDE(-4.1736e-9 + 4.4228e-8 * -0.31460),
    /** The model does not say. */
    UNKNOWN(0);

    private final double c20;

    TideSystem(double c20) {
        this.c20 = c20;
    }

    /** What the Earth's normalised C20 has in this system beyond its tide-free value. */
    public double c20() {
        return c20;
    }
}
