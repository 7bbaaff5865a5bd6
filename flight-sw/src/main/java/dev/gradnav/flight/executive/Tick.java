package dev.gradnav.flight.executive;

import dev.gradnav.flight.packet.Shedding;

/** The release of one frame. Mutable, since each slot of the ring holds one. */
final class Tick {
    long frame;
    long releaseNanos;
    boolean caughtUp;
    long skipped;
    Shedding shed = Shedding.NONE;
}
