/** The catalogue of faults, and their injection. The flight software learns of a fault only from the packets. */
@NullMarked
package dev.gradnav.sim.fault;

import org.jspecify.annotations.NullMarked;
