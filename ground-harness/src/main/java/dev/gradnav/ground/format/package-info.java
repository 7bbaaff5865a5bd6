/** The files that GradNav reads and writes. */
@NullMarked
package dev.gradnav.ground.format;

import org.jspecify.annotations.NullMarked;
