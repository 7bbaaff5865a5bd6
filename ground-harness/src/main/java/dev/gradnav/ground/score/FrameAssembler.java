package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.TimingPacket;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the telemetry packets of each frame. A frame with a packet missing, or one already seen, gives nothing. */
public final class FrameAssembler {
    private final Packet health = new Packet();
    private @Nullable Solution solution;
    private List<FlownFrame.Innovation> innovations = List.of();
    private long lastFrame = -1;

    /** Takes the next packet, and returns the frame if that completes one. */
    public Optional<FlownFrame> add(Packet packet) {
        if (packet.is(SolutionPacket.LAYOUT)) {
            solution = Solution.of(packet);
            innovations = List.of();
        } else if (packet.is(HealthPacket.LAYOUT)) {
            health.load(packet);
        } else if (packet.is(InnovationPacket.LAYOUT)) {
            innovations = IntStream.range(0, packet.entries())
                    .mapToObj(entry -> innovation(packet, entry))
                    .toList();
        } else if (packet.is(TimingPacket.LAYOUT)
                && solution != null
                && solution.frame() > lastFrame
                && solution.timeS() == packet.timeS()
                && health.timeS() == packet.timeS()) {
            lastFrame = solution.frame();
            return Optional.of(new FlownFrame(
                    solution,
                    counts(MeasurementType.GRADIENTS),
                    counts(MeasurementType.REFRACTION),
                    health.getInt(HealthPacket.STARS_SEEN),
                    IntStream.range(0, HealthPacket.SENSORS.count())
                            .mapToObj(i -> SensorHealth.ALL.get((int) health.get(HealthPacket.SENSORS, i)))
                            .toList(),
                    innovations,
                    timing(packet)));
        }
        return Optional.empty();
    }

    private FlownFrame.Counts counts(MeasurementType type) {
        return new FlownFrame.Counts((int) health.get(HealthPacket.USED, type.ordinal()), (int)
                health.get(HealthPacket.REJECTED, type.ordinal()));
    }

    private static FlownFrame.Innovation innovation(Packet packet, int entry) {
        return new FlownFrame.Innovation(
                (int) packet.get(entry, InnovationPacket.CHANNEL, 0),
                packet.get(entry, InnovationPacket.INNOVATION, 0) / packet.get(entry, InnovationPacket.SIGMA, 0),
                packet.get(entry, InnovationPacket.USED, 0) != 0);
    }

    private static FlownFrame.Timing timing(Packet packet) {
        Field stages = TimingPacket.STAGES;
        return new FlownFrame.Timing(
                packet.get(TimingPacket.LATENCY),
                List.of(packet.get(stages, 0), packet.get(stages, 1), packet.get(stages, 2)),
                packet.getInt(TimingPacket.MISSED) != 0,
                packet.getInt(TimingPacket.CAUGHT_UP) != 0,
                packet.getLong(TimingPacket.SKIPPED));
    }
}
