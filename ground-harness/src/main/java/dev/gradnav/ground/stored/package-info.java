/** Results on disk, for those who read them or write their like: the names of the files, and a finished run. */
@NullMarked
package dev.gradnav.ground.stored;

import org.jspecify.annotations.NullMarked;
