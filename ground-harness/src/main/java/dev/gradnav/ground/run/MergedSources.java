package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.sim.instrument.PacketSource;

/** The packets of two sources in time order. At equal times those of the first come first. */
record MergedSources(PacketSource first, PacketSource second) implements PacketSource {
    @Override
    public double nextTimeS() {
        return Math.min(first.nextTimeS(), second.nextTimeS());
    }

    @Override
    public void emitUntil(double untilS, PacketSink sink) {
        for (double timeS = nextTimeS(); timeS <= untilS; timeS = nextTimeS()) {
            first.emitUntil(timeS, sink);
            second.emitUntil(timeS, sink);
        }
    }
}
