/**
 * The air at the limb as the flight software knows it: its tables, and a model of how the real air departs from them.
 */
@NullMarked
package dev.gradnav.flight.aiding.refraction.air;

import org.jspecify.annotations.NullMarked;
