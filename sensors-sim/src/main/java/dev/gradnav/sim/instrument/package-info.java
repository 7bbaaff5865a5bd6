/** The simulated sensors. Each turns the truth into a CCSDS packet. */
@NullMarked
package dev.gradnav.sim.instrument;

import org.jspecify.annotations.NullMarked;
