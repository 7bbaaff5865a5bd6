/** A sensor's recent samples, in time order. */
@NullMarked
package dev.gradnav.flight.sample;

import org.jspecify.annotations.NullMarked;
