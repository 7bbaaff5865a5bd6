/** The simulator. {@link dev.gradnav.sim.Simulator} sets it up from Java. */
@NullMarked
package dev.gradnav.sim;

import org.jspecify.annotations.NullMarked;
