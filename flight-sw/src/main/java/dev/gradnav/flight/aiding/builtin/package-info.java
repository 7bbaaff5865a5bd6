/** The list of the aiding sources that come with GradNav. */
@NullMarked
package dev.gradnav.flight.aiding.builtin;

import org.jspecify.annotations.NullMarked;
