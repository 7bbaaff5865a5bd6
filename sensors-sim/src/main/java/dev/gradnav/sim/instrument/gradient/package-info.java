/** Gradiometers built from accelerometers, and the faults of any gradiometer and of the star tracker. */
@NullMarked
package dev.gradnav.sim.instrument.gradient;

import org.jspecify.annotations.NullMarked;
