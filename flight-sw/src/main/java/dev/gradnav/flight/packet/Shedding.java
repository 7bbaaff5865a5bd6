package dev.gradnav.flight.packet;

/** What a frame gave up to meet its deadline. Each level includes those before it. */
public enum Shedding {
    NONE,
    /** Only the brightest star of each exposure. */
    FEWER_STARS,
    /** The gradient model at half its degree. */
    LOWER_DEGREE,
    /** No update. The measurements wait for the next frame, within their window. */
    PREDICTION_ONLY
}
