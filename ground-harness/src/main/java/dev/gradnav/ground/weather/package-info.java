/** Reads weather from GRIB2 and netCDF files. */
@NullMarked
package dev.gradnav.ground.weather;

import org.jspecify.annotations.NullMarked;
