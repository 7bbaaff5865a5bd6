package dev.gradnav.flight.executive;

/** What a record of the flight holds. The ordinals are the codes in a recording. */
public enum RecordKind {
    /** The {@link UploadCodec encoded upload}. */
    UPLOAD,
    /** A packet as it reached the ring, sound or not. */
    PACKET,
    /** A frame's number (4 bytes) and its {@link Shedding} code (1 byte). */
    TICK,
    /** A packet that the flight software published. */
    TELEMETRY,
    /** The number of records (8 bytes) that were dropped here. */
    GAP
}
