/** Compares two runs, campaigns or benchmarks through their files, so that any release's folders can be compared. */
@NullMarked
package dev.gradnav.ground.compare;

import org.jspecify.annotations.NullMarked;
