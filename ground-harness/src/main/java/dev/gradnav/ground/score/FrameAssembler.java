package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.SourcePacket;
import dev.gradnav.flight.packet.TimingPacket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the telemetry packets of each frame. A frame needs only its solution and its timing, since a user's navigator
 * may send nothing else. One that was already seen gives nothing. If a rig has timed the solution, that alone is
 * enough: the frame is then complete when the next begins.
 */
public final class FrameAssembler {
    private final Packet health = new Packet();
    private final Packet sources = new Packet();
    private @Nullable Solution solution;
    private List<FlownFrame.Innovation> innovations = List.of();
    private long lastFrame = -1;
    private FlownFrame.@Nullable Timing announced;
    private FlownFrame.@Nullable Timing byRig;

    /** A rig has timed the solution that comes next. */
    void timed(double latencyUs, boolean missed) {
        announced = new FlownFrame.Timing(latencyUs, List.of(), missed, false, 0);
    }

    /** Completes a frame that a rig has timed, and of which no more will come. */
    Optional<FlownFrame> finish() {
        return solution == null || byRig == null ? Optional.empty() : complete(solution, byRig);
    }

    /** Takes the next packet, and returns the frame if that completes one. */
    public Optional<FlownFrame> add(Packet packet) {
        boolean begins = packet.is(SolutionPacket.LAYOUT)
                || ((packet.is(HealthPacket.LAYOUT) || packet.is(SourcePacket.LAYOUT))
                        && solution != null
                        && packet.timeS() > solution.timeS());
        Optional<FlownFrame> earlier = begins ? finish() : Optional.empty();
        if (packet.is(SolutionPacket.LAYOUT)) {
            solution = Solution.of(packet);
            byRig = announced;
            innovations = List.of();
        } else if (packet.is(HealthPacket.LAYOUT)) {
            health.load(packet);
        } else if (packet.is(SourcePacket.LAYOUT)) {
            sources.load(packet);
        } else if (packet.is(InnovationPacket.LAYOUT)) {
            FlownFrame.Innovation[] all = new FlownFrame.Innovation[packet.entries()];
            Arrays.setAll(all, entry -> innovation(packet, entry));
            innovations = List.of(all);
        } else if (packet.is(TimingPacket.LAYOUT) && solution != null && solution.timeS() == packet.timeS()) {
            FlownFrame.Timing own = timing(packet);
            return complete(
                    solution,
                    byRig == null
                            ? own
                            : new FlownFrame.Timing(
                                    byRig.latencyUs(), own.stagesUs(), byRig.missed(), own.caughtUp(), 0));
        }
        return earlier;
    }

    private Optional<FlownFrame> complete(Solution solved, FlownFrame.Timing timing) {
        if (solved.frame() <= lastFrame) {
            return Optional.empty();
        }
        lastFrame = solved.frame();
        return Optional.of(frame(solved, timing));
    }

    private FlownFrame frame(Solution solved, FlownFrame.Timing timing) {
        List<FlownFrame.Source> others = isOfFrame(sources, solved) ? sources() : List.of();
        if (!isOfFrame(health, solved)) {
            FlownFrame.Counts none = new FlownFrame.Counts(0, 0);
            return new FlownFrame(solved, none, none, 0, List.of(), others, innovations, timing);
        }
        return new FlownFrame(
                solved,
                counts(MeasurementType.GRADIENTS),
                counts(MeasurementType.REFRACTION),
                health.getInt(HealthPacket.STARS_SEEN),
                sensors(),
                others,
                innovations,
                timing);
    }

    private List<SensorHealth> sensors() {
        SensorHealth[] all = new SensorHealth[HealthPacket.SENSORS.count()];
        Arrays.setAll(all, i -> SensorHealth.ALL.get((int) health.get(HealthPacket.SENSORS, i)));
        return List.of(all);
    }

    private static boolean isOfFrame(Packet packet, Solution solved) {
        return packet.length() > 0 && packet.timeS() == solved.timeS();
    }

    private FlownFrame.Counts counts(MeasurementType type) {
        return new FlownFrame.Counts((int) health.get(HealthPacket.USED, type.ordinal()), (int)
                health.get(HealthPacket.REJECTED, type.ordinal()));
    }

    private List<FlownFrame.Source> sources() {
        List<FlownFrame.Source> all = new ArrayList<>();
        Map<MeasurementType, Integer> seen = new EnumMap<>(MeasurementType.class);
        int firstChannel = InnovationPacket.FIRST_FREE_CHANNEL;
        for (int entry = 0; entry < sources.entries(); entry++) {
            MeasurementType type = MeasurementType.values()[whole(entry, SourcePacket.TYPE)];
            int number = seen.merge(type, 1, Integer::sum);
            int channels = whole(entry, SourcePacket.CHANNELS);
            all.add(new FlownFrame.Source(
                    Field.label(type) + (number == 1 ? "" : "_" + number),
                    firstChannel,
                    channels,
                    new FlownFrame.Counts(whole(entry, SourcePacket.USED), whole(entry, SourcePacket.REJECTED)),
                    Control.values()[whole(entry, SourcePacket.CONTROL)],
                    SensorHealth.ALL.get(whole(entry, SourcePacket.HEALTH))));
            firstChannel += channels;
        }
        return List.copyOf(all);
    }

    private int whole(int entry, Field field) {
        return (int) sources.get(entry, field, 0);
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
