/** CCSDS space packets. Each layout is defined once, here; the codec, the checks and the documents follow from it. */
@NullMarked
package dev.gradnav.flight.packet;

import org.jspecify.annotations.NullMarked;
