/** Everything that the flight software is told before it starts. All the rest it learns from packets. */
@NullMarked
package dev.gradnav.flight.upload;

import org.jspecify.annotations.NullMarked;
