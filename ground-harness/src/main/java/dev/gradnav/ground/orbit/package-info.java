/** Users' orbit files: their formats, frames and time scales, and an interpolation that estimates its own error. */
@NullMarked
package dev.gradnav.ground.orbit;

import org.jspecify.annotations.NullMarked;
