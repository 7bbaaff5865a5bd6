package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SourcePacket;
import java.util.List;
import java.util.Optional;

/**
 * All the telemetry of one frame.
 *
 * @param sensors the health of each of {@link HealthPacket#SUBJECTS}; empty if the navigator sent no health packet
 * @param sources the aiding sources beyond gradients and refraction
 */
public record FlownFrame(
        Solution solution,
        Counts gradients,
        Counts stars,
        int starsSeen,
        List<SensorHealth> sensors,
        List<Source> sources,
        List<Innovation> innovations,
        Timing timing) {
    /** The name of the source that an innovation is from. Empty for the drag, and for a channel that no source has. */
    public Optional<String> sourceOf(Innovation innovation) {
        int channel = innovation.channel();
        if (channel <= InnovationPacket.REFRACTION_CHANNEL) {
            return Optional.of(Field.label(
                    channel == InnovationPacket.REFRACTION_CHANNEL
                            ? MeasurementType.REFRACTION
                            : MeasurementType.GRADIENTS));
        }
        return sources.stream()
                .filter(source ->
                        channel >= source.firstChannel() && channel < source.firstChannel() + source.channels())
                .map(Source::name)
                .findFirst();
    }

    public Optional<Source> source(String name) {
        return sources.stream().filter(source -> source.name().equals(name)).findFirst();
    }

    /**
     * One entry of a {@link SourcePacket}.
     *
     * @param name its type's, with a number from the second of that type on: {@code user}, {@code user_2}
     */
    public record Source(
            String name, int firstChannel, int channels, Counts counts, Control control, SensorHealth health) {}

    /** Scalar measurements, used and rejected. */
    public record Counts(int used, int rejected) {}

    /** One innovation over its predicted standard deviation. The channels are {@link InnovationPacket}'s. */
    public record Innovation(int channel, double sigmas, boolean used) {}

    /**
     * A timing packet. The stages are validate, navigate and hand off, or none if the flight software sent no timing.
     */
    public record Timing(double latencyUs, List<Double> stagesUs, boolean missed, boolean caughtUp, long skipped) {
        /** NaN if it was not measured. */
        public double computeUs() {
            return stagesUs.isEmpty() ? Double.NaN : stagesUs.get(0) + stagesUs.get(1) + stagesUs.get(2);
        }
    }
}
