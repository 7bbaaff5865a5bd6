/**
 * Links as users name them, and the rig's end of one: its handshake, the answers that it gets, and the program that
 * gives them.
 */
@NullMarked
package dev.gradnav.ground.link;

import org.jspecify.annotations.NullMarked;
