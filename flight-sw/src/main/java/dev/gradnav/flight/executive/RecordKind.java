package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.UploadCodec;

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
    GAP,
    /** A command that the link refused: its {@link Verdict} code (1 byte), then the packet. */
    REFUSED,
    /** The flight software started again: an {@link Restart#encode encoded restart}. */
    RESTART,
    /** The ground's notes on the run, as JSON. The last such record holds. */
    NOTES,
    /** The rig's own measure of the latency of the solution that follows, in microseconds (8 bytes). */
    LATENCY,
    /** This file's number (4 bytes, from 1) in a recording that rolls over. */
    PIECE,
    /** A checkpoint, from which a piece can be replayed without those before it. */
    CHECKPOINT
}
