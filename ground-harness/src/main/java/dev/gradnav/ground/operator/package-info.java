/** How any long job reports its progress and its notes, and learns of Ctrl-C. */
@NullMarked
package dev.gradnav.ground.operator;

import org.jspecify.annotations.NullMarked;
