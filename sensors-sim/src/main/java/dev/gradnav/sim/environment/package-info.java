/** The world that the simulator flies through: time scales, frames, Sun and Moon, gravity and stars. */
@NullMarked
package dev.gradnav.sim.environment;

import org.jspecify.annotations.NullMarked;
