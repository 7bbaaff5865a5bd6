package dev.gradnav.sim.truth;

/** The orbit has come too low to go on. */
public final class ReentryException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final double timeS;

    public ReentryException(double timeS) {
        super("the orbit re-enters");
        this.timeS = timeS;
    }

    /** The GPS time at which the orbit was found too low. */
    public double timeS() {
        return timeS;
    }
}
