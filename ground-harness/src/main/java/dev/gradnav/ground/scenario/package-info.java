/** Scenario files: their keys, and how they are read, checked and saved. */
@NullMarked
package dev.gradnav.ground.scenario;

import org.jspecify.annotations.NullMarked;
