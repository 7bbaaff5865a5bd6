/** Flights, and the run folders that they leave. */
@NullMarked
package dev.gradnav.ground.run;

import org.jspecify.annotations.NullMarked;
