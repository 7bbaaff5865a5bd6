/** What every simulated sensor has in common, and the two basic ones: a gradiometer and a star tracker. */
@NullMarked
package dev.gradnav.sim.instrument;

import org.jspecify.annotations.NullMarked;
