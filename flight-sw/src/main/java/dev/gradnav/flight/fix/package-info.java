/** Position from the gravity gradient alone, with no first guess (Millán). */
@NullMarked
package dev.gradnav.flight.fix;

import org.jspecify.annotations.NullMarked;
