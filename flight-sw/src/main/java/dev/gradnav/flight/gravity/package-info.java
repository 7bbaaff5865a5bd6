/** Spherical-harmonic gravity: the model, and the kernel that evaluates it. */
@NullMarked
package dev.gradnav.flight.gravity;

import org.jspecify.annotations.NullMarked;
