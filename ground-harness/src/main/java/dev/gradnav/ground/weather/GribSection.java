package dev.gradnav.ground.weather;

import java.io.IOException;
import ucar.unidata.io.RandomAccessFile;

/** The beginning of a section of a GRIB2 message. Octets count from 1, as in the WMO's Manual on Codes. */
final class GribSection {
    private static final int MOST_OCTETS = 72;

    private final byte[] octets;

    GribSection(RandomAccessFile in, long start, long length) throws IOException {
        in.seek(start);
        octets = new byte[(int) Math.min(length, MOST_OCTETS)];
        in.readFully(octets);
    }

    int octet(int number) {
        return (int) unsigned(number, number);
    }

    long unsigned(int first, int last) {
        long value = 0;
        for (int number = first; number <= last; number++) {
            value = (value << 8) | Byte.toUnsignedInt(octets[number - 1]);
        }
        return value;
    }

    /** GRIB has a sign bit and a magnitude, not two's complement. */
    long signed(int first, int last) {
        long value = unsigned(first, last);
        long sign = 1L << (8 * (last - first) + 7);
        return value < sign ? value : sign - value;
    }
}
