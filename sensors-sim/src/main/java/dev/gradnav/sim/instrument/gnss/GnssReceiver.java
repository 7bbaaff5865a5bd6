package dev.gradnav.sim.instrument.gnss;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.gnss.GnssPacket;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Wander;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/**
 * Reads the Earth-fixed position, with a white error and one that lasts. It stands for a receiver's own navigation
 * solution: no satellite or signal is simulated.
 */
public final class GnssReceiver implements Instrument {
    /** The errors are one sigma on each axis. The correlated one is a Gauss-Markov process on the orbit's own axes. */
    public record Settings(Sampling sampling, double noiseM, double correlatedM, double correlationS) {}

    private final Settings settings;
    private final World world;
    private final RandomGenerator white;
    private final List<Wander> correlated;

    public GnssReceiver(Settings settings, Mission mission, Noise noise) {
        this.settings = settings;
        world = mission.world();
        white = noise.stream("gnss.white");
        correlated = Stream.of(Direction.values())
                .map(axis -> new Wander(
                        mission.startS(),
                        settings.correlationS(),
                        noise.stream("gnss.correlated." + Field.label(axis))))
                .toList();
    }

    @Override
    public Sampling sampling() {
        return settings.sampling();
    }

    @Override
    public boolean measure(Pose pose, Packet packet) {
        Vector3D position = pose.position().add(settings.noiseM(), Noise.gaussian(white));
        for (Direction axis : Direction.values()) {
            position = position.add(
                    settings.correlatedM() * correlated.get(axis.ordinal()).at(pose.timeS()), axis.at(pose));
        }
        add(packet.begin(GnssPacket.LAYOUT, pose.timeS()).set(GnssPacket.FIX_TIME, pose.timeS()), pose, position);
        return true;
    }

    /** Adds an inertial vector to the fix in a packet. */
    void add(Packet packet, Pose pose, Vector3D inertial) {
        double[] fixed = world.inertialToFixed(pose.timeS()).applyTo(inertial).toArray();
        for (int axis = 0; axis < 3; axis++) {
            packet.set(GnssPacket.POSITION, axis, packet.get(GnssPacket.POSITION, axis) + fixed[axis]);
        }
    }
}
