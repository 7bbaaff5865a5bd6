/** Refracted starlight as an aiding source. */
@NullMarked
package dev.gradnav.flight.aiding.refraction;

import org.jspecify.annotations.NullMarked;
