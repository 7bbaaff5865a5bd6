package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Shedding;

/** The release of one frame. Mutable, since each slot of the ring holds one. */
final class Tick {
    long frame;
    long releaseNanos;
    /** When the executive woke to release it. */
    long wokeNanos;

    /** By stage, when its work on this tick began, and the processor time of that. */
    final long[] beganNanos = new long[Stage.COUNT];

    final long[] cpuNanos = new long[Stage.COUNT];
    boolean caughtUp;

    /** Whether the navigate stage chooses {@link #shed} by the clock. If not, it does as it is told. */
    boolean budgeted;

    Shedding shed = Shedding.NONE;

    /** The frames that were passed over just before this one. */
    long skipped;

    /** Whether a test command had the flight computer stalled, so that the frame was not flown. */
    boolean stalled;
}
