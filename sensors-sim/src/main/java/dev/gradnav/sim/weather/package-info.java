/** The real air at the limb: weather on pressure levels, a climatology, and rays traced through them. */
@NullMarked
package dev.gradnav.sim.weather;

import org.jspecify.annotations.NullMarked;
