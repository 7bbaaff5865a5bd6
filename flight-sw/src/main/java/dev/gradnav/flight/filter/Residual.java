package dev.gradnav.flight.filter;

/** One scalar measurement against its prediction. Mutable, and reused. */
public final class Residual {
    private double innovation;
    private double noiseVariance;
    private double priorVariance;
    private boolean passed;

    public Residual set(double newInnovation, double newNoiseVariance, double newPriorVariance, boolean newPassed) {
        innovation = newInnovation;
        noiseVariance = newNoiseVariance;
        priorVariance = newPriorVariance;
        passed = newPassed;
        return this;
    }

    public double innovation() {
        return innovation;
    }

    public double noiseVariance() {
        return noiseVariance;
    }

    /** The part of the innovation's variance that comes from the state. */
    public double priorVariance() {
        return priorVariance;
    }

    /** Whether it passed the gate. */
    public boolean passed() {
        return passed;
    }

    public double squared() {
        return innovation * innovation / (noiseVariance + priorVariance);
    }
}
