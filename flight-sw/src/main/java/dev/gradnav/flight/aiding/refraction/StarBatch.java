package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.math.StateImage;

/** The height residuals of a few stars in a row, and whether one offset explains them all. */
final class StarBatch {
    private static final int STARS = 10;
    private static final double SHORTEST_S = 120;

    /** A true offset changes this much, as a share of itself, from star to star and within a batch. */
    private static final double SPREAD = 0.15;

    private static final double CHI_SQUARE_PER_STAR = 2.5;

    private int stars;
    private double firstS;
    private double weights;
    private double weighted;
    private double weightedSquares;
    private double priorVariance;

    /** Takes a star, and says whether the batch is now full. */
    boolean add(double timeS, Residual heightM) {
        double tolerance = SPREAD * heightM.innovation();
        double weight = 1 / (heightM.noiseVariance() + tolerance * tolerance + SPREAD * heightM.priorVariance());
        firstS = stars++ == 0 ? timeS : firstS;
        weights += weight;
        weighted += weight * heightM.innovation();
        weightedSquares += weight * heightM.innovation() * heightM.innovation();
        priorVariance = heightM.priorVariance();
        return stars >= STARS && timeS - firstS >= SHORTEST_S;
    }

    double offsetM() {
        return weighted / weights;
    }

    /** How far from zero the offset would be by chance, with a sound sensor and a sound filter. */
    double sigmaM() {
        return Math.sqrt(1 / weights + priorVariance);
    }

    boolean coherent() {
        return weightedSquares - weighted * offsetM() < CHI_SQUARE_PER_STAR * stars;
    }

    void clear() {
        stars = 0;
        weights = 0;
        weighted = 0;
        weightedSquares = 0;
    }

    void transfer(StateImage image) {
        stars = image.integer(stars);
        firstS = image.real(firstS);
        weights = image.real(weights);
        weighted = image.real(weighted);
        weightedSquares = image.real(weightedSquares);
        priorVariance = image.real(priorVariance);
    }
}
