/** The GNSS receiver in a scenario: its keys, and its set-up on both sides. */
@NullMarked
package dev.gradnav.ground.sensor.gnss;

import org.jspecify.annotations.NullMarked;
