/** The sequential Kalman filter, on a UD-factored covariance. */
@NullMarked
package dev.gradnav.flight.filter;

import org.jspecify.annotations.NullMarked;
