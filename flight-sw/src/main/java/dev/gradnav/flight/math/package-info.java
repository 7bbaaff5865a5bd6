/** Small mutable vectors and matrices for the frame path. Operations change the receiver and return it. */
@NullMarked
package dev.gradnav.flight.math;

import org.jspecify.annotations.NullMarked;
