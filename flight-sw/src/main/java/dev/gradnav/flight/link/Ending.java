package dev.gradnav.flight.link;

/** Why a linked flight ended. */
public enum Ending {
    LAST_FRAME,
    /** The rig sent a sync packet to end it. */
    RIG,
    /** The operator stopped it. */
    STOPPED
}
