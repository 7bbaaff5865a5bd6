/** The UDP link: one packet to a datagram. */
@NullMarked
package dev.gradnav.flight.link;

import org.jspecify.annotations.NullMarked;
