/** The Disruptor pipeline and the executive that drives it. {@code FlightSoftware} is the way in. */
@NullMarked
package dev.gradnav.flight.executive;

import org.jspecify.annotations.NullMarked;
