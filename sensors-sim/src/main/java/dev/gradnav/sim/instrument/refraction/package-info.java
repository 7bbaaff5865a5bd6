/** The cameras that measure the refraction of starlight, the sky that they see, and their faults. */
@NullMarked
package dev.gradnav.sim.instrument.refraction;

import org.jspecify.annotations.NullMarked;
