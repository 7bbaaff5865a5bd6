package dev.gradnav.flight.executive;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The Micrometer meters of each frame. The hand-off stage records them, since a timer may allocate. */
final class FrameMeters {

    private final Timer latency;
    private final List<Timer> stages;
    private final Counter misses;

    FrameMeters(MeterRegistry registry) {
        latency = Timer.builder("gradnav.frame.latency")
                .description("From a frame's scheduled release to its published solution")
                .register(registry);
        stages = Stage.NAMES.stream()
                .map(name -> Timer.builder("gradnav.stage.time")
                        .description("A stage's compute time on a frame and its packets")
                        .tag("stage", name)
                        .register(registry))
                .toList();
        misses = Counter.builder("gradnav.deadline.misses")
                .description("Frames published after their deadline")
                .register(registry);
    }

    void record(long latencyNanos, long[] stageNanos, boolean missed) {
        latency.record(latencyNanos, TimeUnit.NANOSECONDS);
        for (int stage = 0; stage < Stage.COUNT; stage++) {
            stages.get(stage).record(stageNanos[stage], TimeUnit.NANOSECONDS);
        }
        if (missed) {
            misses.increment();
        }
    }
}
