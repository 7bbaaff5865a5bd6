/** Events, and the judgement of how well navigation is going. */
@NullMarked
package dev.gradnav.flight.health;

import org.jspecify.annotations.NullMarked;
