/**
 * Turns a scenario into the simulator's truth and sensors on one side, and the flight software's upload on the other.
 */
@NullMarked
package dev.gradnav.ground.setup;

import org.jspecify.annotations.NullMarked;
