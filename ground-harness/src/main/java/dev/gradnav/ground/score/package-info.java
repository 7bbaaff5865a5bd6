/** Telemetry and truth in, errors and statistics out. */
@NullMarked
package dev.gradnav.ground.score;

import org.jspecify.annotations.NullMarked;
