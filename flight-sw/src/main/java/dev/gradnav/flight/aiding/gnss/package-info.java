/** Position fixes from a GNSS receiver as an aiding source, with the checks that find a jump or a spoof. */
@NullMarked
package dev.gradnav.flight.aiding.gnss;

import org.jspecify.annotations.NullMarked;
