/** Results for people: the report page, and the few lines that a command prints. */
@NullMarked
package dev.gradnav.ground.report;

import org.jspecify.annotations.NullMarked;
