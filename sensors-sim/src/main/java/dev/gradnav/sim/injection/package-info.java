/** Puts faults into the instruments and the link. The flight software learns of them only from the packets. */
@NullMarked
package dev.gradnav.sim.injection;

import org.jspecify.annotations.NullMarked;
