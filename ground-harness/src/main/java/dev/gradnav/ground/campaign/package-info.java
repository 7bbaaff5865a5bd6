/** Campaigns of many runs: their files, the workers that fly them, and their statistics. */
@NullMarked
package dev.gradnav.ground.campaign;

import org.jspecify.annotations.NullMarked;
