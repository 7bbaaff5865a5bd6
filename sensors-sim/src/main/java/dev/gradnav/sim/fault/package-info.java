/** What a fault is, and the kinds that belong to no sensor. A sensor's package declares its own kinds. */
@NullMarked
package dev.gradnav.sim.fault;

import org.jspecify.annotations.NullMarked;
