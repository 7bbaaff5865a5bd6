/** Readers of users' gravity models. */
@NullMarked
package dev.gradnav.ground.gravity;

import org.jspecify.annotations.NullMarked;
