package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.SensorHealth;
import java.util.EnumMap;
import java.util.Map;

/** Adds up what the filter did with one aiding source. */
final class SourceTally {
    private final Map<SensorHealth, Long> frames = new EnumMap<>(SensorHealth.class);
    private long used;
    private long rejected;

    void add(FlownFrame.Source source) {
        used += source.counts().used();
        rejected += source.counts().rejected();
        frames.merge(source.health(), 1L, Long::sum);
    }

    Summary.Source result() {
        return new Summary.Source(used, rejected, HealthTally.labelled(frames));
    }
}
