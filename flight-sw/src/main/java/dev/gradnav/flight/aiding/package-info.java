/** What a sensor must provide to aid the navigator. Each built-in sensor has a package below this one. */
@NullMarked
package dev.gradnav.flight.aiding;

import org.jspecify.annotations.NullMarked;
