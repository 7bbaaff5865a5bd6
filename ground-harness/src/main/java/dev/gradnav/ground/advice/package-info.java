/**
 * Why a run gave the result that it did, and what to try: for sensors that gave nothing, and for a wrong covariance.
 */
@NullMarked
package dev.gradnav.ground.advice;

import org.jspecify.annotations.NullMarked;
