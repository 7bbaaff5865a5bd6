/** The command line. */
@NullMarked
package dev.gradnav.ground.cli;

import org.jspecify.annotations.NullMarked;
