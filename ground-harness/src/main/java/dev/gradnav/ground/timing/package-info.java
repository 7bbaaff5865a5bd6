/** Why a frame was late: timelines, the JVM's pauses and traces, and how the executive's thread is scheduled. */
@NullMarked
package dev.gradnav.ground.timing;

import org.jspecify.annotations.NullMarked;
