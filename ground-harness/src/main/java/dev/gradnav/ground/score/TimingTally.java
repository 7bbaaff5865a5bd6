package dev.gradnav.ground.score;

import dev.gradnav.flight.executive.DeadlineBudget;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.upload.Schedule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums up how the frames kept to their deadline. */
final class TimingTally {
    private static final List<String> STAGES = List.of("validate", "navigate", "hand_off");

    private final TimeHistogram compute = new TimeHistogram();
    private final TimeHistogram latency = new TimeHistogram();
    private final TimeHistogram scheduling = new TimeHistogram();
    private final List<TimeHistogram> stages =
            Stream.generate(TimeHistogram::new).limit(STAGES.size()).toList();
    private final long[] shed = new long[Shedding.values().length];
    private final long[] overruns = new long[STAGES.size()];
    private final double deadlineMs;
    private long frames;
    private long misses;
    private long caughtUp;
    private long skipped;
    /** The frames that a rig has fed, and that have no solution yet. */
    private final Deque<Long> awaited = new ArrayDeque<>();

    private long lastReleased = -1;
    private boolean computed;

    private final double periodS;
    private double pace = 1;
    private boolean byRig;
    private long lastFrame = -1;

    TimingTally(Schedule schedule) {
        deadlineMs = schedule.deadlineMs();
        periodS = schedule.periodS();
    }

    /** In lockstep, where only a simulated stall skips frames, their latency is in simulated time. */
    void flownAs(RunNotes notes) {
        pace = notes.pace() > 0 ? notes.pace() : 1;
        byRig = notes.fromRig();
    }

    void add(FlownFrame frame) {
        FlownFrame.Timing timing = frame.timing();
        lastFrame = frame.solution().frame();
        long passedOver = timing.skipped();
        while (!awaited.isEmpty() && awaited.element() <= lastFrame) {
            passedOver += awaited.remove() < lastFrame ? 1 : 0;
        }
        latency.addFrame(timing.latencyUs(), passedOver, 1e6 * periodS / pace);
        if (!timing.stagesUs().isEmpty()) {
            compute.add(timing.computeUs());
            scheduling.add(timing.latencyUs() - timing.computeUs());
            computed = true;
        }
        for (int stage = 0; stage < timing.stagesUs().size(); stage++) {
            stages.get(stage).add(timing.stagesUs().get(stage));
            overruns[stage] +=
                    timing.stagesUs().get(stage) > 1000 * deadlineMs * DeadlineBudget.SHARES.get(stage) ? 1 : 0;
        }
        frames++;
        misses += timing.missed() ? 1 : 0;
        caughtUp += timing.caughtUp() ? 1 : 0;
        skipped += passedOver;
        shed[frame.solution().shed().ordinal()]++;
    }

    /** A frame was due. To a rig, one that is never answered counts as skipped. */
    void released(long frame) {
        if (byRig && frame > lastFrame) {
            awaited.add(frame);
        }
        lastReleased = frame;
    }

    Summary.Timing result(RunNotes notes) {
        // No solution came after these, so their latency is at least the time to the end.
        long trailing = byRig ? awaited.size() : Math.max(0, lastReleased - lastFrame);
        long unflown = skipped + trailing;
        TimeHistogram all = latency.copy();
        if (trailing > 0) {
            all.addFrame(1e6 * periodS / pace, trailing - 1, 1e6 * periodS / pace);
        }
        boolean staged = computed || !notes.fromRig();
        Map<String, Long> byLevel = new LinkedHashMap<>();
        EnumSet.complementOf(EnumSet.of(Shedding.NONE))
                .forEach(level -> byLevel.put(Field.label(level), shed[level.ordinal()]));
        Map<String, Summary.Percentiles> byStage = new LinkedHashMap<>();
        IntStream.range(0, staged ? stages.size() : 0)
                .forEach(stage ->
                        byStage.put(STAGES.get(stage), stages.get(stage).percentiles()));
        Map<String, Long> overrun = new LinkedHashMap<>();
        IntStream.range(0, staged ? stages.size() : 0)
                .forEach(stage -> overrun.put(STAGES.get(stage), overruns[stage]));
        return new Summary.Timing(
                frames,
                notes.pace(),
                deadlineMs,
                misses + unflown,
                caughtUp,
                unflown,
                byLevel,
                staged ? compute.percentiles() : null,
                frames > 0 || !notes.fromRig() ? all.percentiles() : null,
                staged ? scheduling.percentiles() : null,
                notes.emptyLoopUs(),
                notes.emptyLoopLateShare(),
                byStage,
                overrun,
                notes.allocation());
    }
}
