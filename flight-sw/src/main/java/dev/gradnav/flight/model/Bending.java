package dev.gradnav.flight.model;

/** How high a ray passes the limb, given how far it was bent. Its accessors describe the angle last looked up. */
public interface Bending {
    /** Takes the logarithm of the angle in radians. */
    void lookUp(double logAngle);

    /** The h(a) of {@link RefractionModel}. */
    double heightM();

    /** How far the ray sinks for each unit that the logarithm of the angle grows. */
    double scaleHeightM();
}
