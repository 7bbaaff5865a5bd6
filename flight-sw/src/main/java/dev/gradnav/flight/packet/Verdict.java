package dev.gradnav.flight.packet;

/** What the flight software made of a packet: it accepted it, or rejected it for one cause. */
public enum Verdict {
    ACCEPTED,
    /** Shorter than its header or its layout says. */
    TRUNCATED,
    /** Longer than its header, its layout or the link allows. */
    OVERSIZED,
    BAD_CRC,
    /** The version, type, secondary-header flag or sequence flags are wrong. */
    BAD_HEADER,
    /** No such APID, or not one that the flight software takes. */
    UNKNOWN_APID,
    /** Little-endian, in the header or in the data. */
    BYTE_SWAPPED,
    NOT_FINITE,
    /** A value is outside its field's range, or a quaternion or a direction is not of unit length. */
    OUT_OF_RANGE,
    /** The sensor has already given a sample with this time tag. */
    DUPLICATE,
    /** The time tag is older than the window allows. */
    LATE,
    /** The time tag is further ahead than the window allows. */
    EARLY,
    /** A command from beyond loopback without a valid MAC. */
    UNAUTHENTICATED,
    /** An authenticated command whose counter is not above the last one's. */
    STALE_COUNTER,
    /** A command that this flight was not started to take. */
    NOT_PERMITTED,
    /** A stage threw an exception while it handled the packet. */
    INTERNAL_ERROR
}
