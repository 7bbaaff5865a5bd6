/** Campaigns on Apache Spark. Only the Maven profile {@code spark} compiles this package. */
@NullMarked
package dev.gradnav.ground.spark;

import org.jspecify.annotations.NullMarked;
