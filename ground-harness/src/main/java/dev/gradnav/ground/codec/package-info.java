/** Writes the packets' codec in other languages, for the other end of the link. */
@NullMarked
package dev.gradnav.ground.codec;

import org.jspecify.annotations.NullMarked;
