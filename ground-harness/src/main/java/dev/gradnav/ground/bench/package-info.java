/** The benchmark that users run on their own computer, with Orekit as the peer in the same run. */
@NullMarked
package dev.gradnav.ground.bench;

import org.jspecify.annotations.NullMarked;
