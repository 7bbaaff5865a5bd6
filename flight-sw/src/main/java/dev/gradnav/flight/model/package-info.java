/** The flight models of motion and of measurement. Inertial axes are GCRF, times are GPS seconds, units are SI. */
@NullMarked
package dev.gradnav.flight.model;

import org.jspecify.annotations.NullMarked;
