/** The GNSS receiver, and its faults. */
@NullMarked
package dev.gradnav.sim.instrument.gnss;

import org.jspecify.annotations.NullMarked;
