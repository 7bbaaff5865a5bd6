/** Position from the gravity gradient alone, with no first guess (Millán). */
@NullMarked
package dev.gradnav.flight.aiding.gradient.fix;

import org.jspecify.annotations.NullMarked;
