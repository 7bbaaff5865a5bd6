/** The Kalman filter: its states, covariance, prediction and scalar update. It knows no sensor. */
@NullMarked
package dev.gradnav.flight.filter;

import org.jspecify.annotations.NullMarked;
