package dev.gradnav.sim.injection;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.Map;

/**
 * When the sensors really read, given their time tags.
 *
 * @param offsetS the onboard time less GPS time, at the start
 * @param rate how fast that grows, as a fraction
 * @param latenciesS how long before its tag each sensor takes a reading
 */
public record Timekeeping(double offsetS, double rate, Map<FaultTarget, Double> latenciesS) {
    public static final Timekeeping PERFECT = new Timekeeping(0, 0, Map.of());

    public Timekeeping {
        latenciesS = Map.copyOf(latenciesS);
    }

    /** The onboard time less GPS time, some onboard seconds after the start. */
    public double errorS(double elapsedS) {
        return offsetS + rate * elapsedS;
    }

    /** An instrument that reads by this clock. It sends nothing of a time that the true orbit does not reach. */
    Instrument applyTo(Instrument instrument, FaultTarget target, Mission mission, Spacecraft spacecraft) {
        double latencyS = latenciesS.getOrDefault(target, 0.0);
        if (offsetS == 0 && rate == 0 && latencyS == 0) {
            return instrument;
        }
        return new Instrument() {
            @Override
            public Sampling sampling() {
                return instrument.sampling();
            }

            @Override
            public boolean measure(Pose tagged, Packet packet) {
                double timeS = tagged.timeS() - errorS(tagged.timeS() - mission.startS()) - latencyS;
                if (timeS < mission.trajectory().startS()
                        || timeS > mission.trajectory().endS()
                        || !instrument.measure(spacecraft.at(timeS), packet)) {
                    return false;
                }
                // A fault of the clock may have moved the tag.
                packet.setTime(tagged.timeS() + packet.timeS() - CucTime.round(timeS));
                return true;
            }
        };
    }
}
