/** The GNSS receiver's packet. */
@NullMarked
package dev.gradnav.flight.packet.gnss;

import org.jspecify.annotations.NullMarked;
