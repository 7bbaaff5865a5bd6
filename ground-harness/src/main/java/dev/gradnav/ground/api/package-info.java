/** Flies a scenario from Java, as in a JUnit test. Begin at {@link dev.gradnav.ground.api.Simulation}. */
@NullMarked
package dev.gradnav.ground.api;

import org.jspecify.annotations.NullMarked;
