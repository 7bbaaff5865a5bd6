/** Recent sensor samples, kept in time order whatever order their packets came in. */
@NullMarked
package dev.gradnav.flight.sample;

import org.jspecify.annotations.NullMarked;
