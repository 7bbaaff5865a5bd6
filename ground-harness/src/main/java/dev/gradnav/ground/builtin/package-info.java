/** The generators of the built-in data. docs/data.md says how to run them. */
@NullMarked
package dev.gradnav.ground.builtin;

import org.jspecify.annotations.NullMarked;
