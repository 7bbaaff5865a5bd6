package dev.gradnav.ground.orbit;

import java.util.List;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/**
 * Samples that may be interpolated together.
 *
 * @param from the start of the span that may be used; samples outside it are padding
 */
record Segment(Frame frame, List<Sample> samples, AbsoluteDate from, AbsoluteDate to) {
    /** One that may be used throughout. */
    Segment(Frame frame, List<Sample> samples) {
        this(frame, samples, AbsoluteDate.PAST_INFINITY, AbsoluteDate.FUTURE_INFINITY);
    }
}
