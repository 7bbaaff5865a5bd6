/** One {@link dev.gradnav.ground.setup.Sensor} for each sensor: its keys, faults, instruments and settings. */
@NullMarked
package dev.gradnav.ground.sensor;

import org.jspecify.annotations.NullMarked;
