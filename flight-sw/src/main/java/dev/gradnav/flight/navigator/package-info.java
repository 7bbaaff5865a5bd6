/** The navigator: one thread's worth of flight logic, with no clock and no queue. */
@NullMarked
package dev.gradnav.flight.navigator;

import org.jspecify.annotations.NullMarked;
