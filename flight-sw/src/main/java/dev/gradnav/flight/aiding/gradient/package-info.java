/** Gravity gradients as an aiding source, with the star tracker and the accelerometers that they need. */
@NullMarked
package dev.gradnav.flight.aiding.gradient;

import org.jspecify.annotations.NullMarked;
