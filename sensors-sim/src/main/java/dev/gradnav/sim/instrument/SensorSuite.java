package dev.gradnav.sim.instrument;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.List;

/** All of a satellite's sensors, read in time order, each at its own rate. */
public final class SensorSuite implements PacketSource {
    private final Spacecraft spacecraft;
    private final double startS;
    private final List<Instrument> instruments;
    private final long[] samples;
    private final SequenceCounts counts = new SequenceCounts();
    private final Packet packet = new Packet();

    /** Instruments that read at the same time do so in the order given. */
    public SensorSuite(Spacecraft spacecraft, double startS, List<Instrument> instruments) {
        this.spacecraft = spacecraft;
        this.startS = startS;
        this.instruments = List.copyOf(instruments);
        samples = new long[instruments.size()];
    }

    @Override
    public double nextTimeS() {
        double earliest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < samples.length; i++) {
            earliest = Math.min(earliest, nextTimeS(i));
        }
        return earliest;
    }

    @Override
    public void emitUntil(double untilS, PacketSink sink) {
        for (double timeS = nextTimeS(); timeS <= untilS; timeS = nextTimeS()) {
            Pose pose = spacecraft.at(timeS);
            for (int i = 0; i < samples.length; i++) {
                if (nextTimeS(i) == timeS) {
                    samples[i]++;
                    if (instruments.get(i).measure(pose, packet)) {
                        sink.accept(counts.seal(packet));
                    }
                }
            }
        }
    }

    private double nextTimeS(int instrument) {
        return instruments.get(instrument).sampling().timeOf(startS, samples[instrument]);
    }
}
