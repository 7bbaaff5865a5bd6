/** Where the satellite really is, and how it really points. Nothing here uses a flight model. */
@NullMarked
package dev.gradnav.sim.truth;

import org.jspecify.annotations.NullMarked;
