package dev.gradnav.flight.aiding.refraction.air;

import dev.gradnav.flight.upload.Atmosphere;

/**
 * The structure in the air that is too small for a {@link Departure}'s states, as noise on each ray's height. Rays that
 * pass through the same piece of it share their error, so its variance counts once for each of them.
 */
public final class Unresolved {
    /** The fine structure is correlated over this height, and a low orbit's rays cross its width in this time. */
    private static final double FINE_DEPTH_M = 1000;

    private static final double FINE_CROSSING_S = 14;
    /** Weather of some hundreds of kilometres by a few, which no forecast of today holds for long either. */
    private static final double SMALL_WEATHER_M = 30;
    /** The time that the rays take to cross a piece of that, over the number of pieces in the limb's height. */
    private static final double SMALL_WEATHER_SHARED_S = 8;

    private final double fineStructure;
    private final double periodS;

    /** Takes the time between a camera's exposures. */
    public Unresolved(Atmosphere atmosphere, double periodS) {
        fineStructure = atmosphere.fineStructure();
        this.periodS = periodS;
    }

    /**
     * The variance in m².
     *
     * @param stars in the ray's exposure
     * @param sinkingMS how fast the ray's height changes, which is slowly for a camera that looks to the side
     */
    public double variance(AirProfile profile, int stars, double sinkingMS) {
        double fineM = fineStructure * profile.scaleHeightM();
        double crossings = periodS * (Math.abs(sinkingMS) / FINE_DEPTH_M + 1 / FINE_CROSSING_S);
        return fineM * fineM * Math.max(1, 1 / crossings)
                + SMALL_WEATHER_M * SMALL_WEATHER_M * (1 + stars * SMALL_WEATHER_SHARED_S / periodS);
    }
}
