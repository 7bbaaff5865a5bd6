/** Events, and the parts from which a sensor's health is judged. */
@NullMarked
package dev.gradnav.flight.health;

import org.jspecify.annotations.NullMarked;
