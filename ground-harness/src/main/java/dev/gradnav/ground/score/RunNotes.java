package dev.gradnav.ground.score;

import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.timing.Computer;
import dev.gradnav.ground.timing.Pause;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the ground knows of a run that its telemetry does not say. It is kept in the recording.
 *
 * @param pace flight seconds to a wall second; zero in lockstep
 * @param emptyLoopUs how late a thread with nothing to do woke, on the frames' schedule; null in lockstep
 * @param emptyLoopLateShare how often that was by more than the deadline
 * @param allocation null if the flight did not reach its middle
 * @param machine null unless the flight software ran here, and has ended
 * @param pauses the JVM's; null if they were not logged
 * @param faultFree the errors of the same seed without the faults; null if there are none
 * @param link null in one process, and until a linked flight has ended
 * @param fromRig whether the rig made the recording, and so knows only what the flight software sent
 */
public record RunNotes(
        Map<String, DataUsed> data,
        Summary.Platform platform,
        double pace,
        Summary.@Nullable Percentiles emptyLoopUs,
        @Nullable Double emptyLoopLateShare,
        Summary.@Nullable Allocation allocation,
        @Nullable Computer machine,
        @Nullable List<Pause> pauses,
        @Nullable ErrorProfile faultFree,
        Summary.@Nullable Link link,
        boolean fromRig) {
    public RunNotes(Map<String, DataUsed> data, double pace) {
        this(data, Summary.Platform.current(), pace, null, null, null, null, null, null, null, false);
    }

    public RunNotes withData(Map<String, DataUsed> newData) {
        return new RunNotes(
                newData,
                platform,
                pace,
                emptyLoopUs,
                emptyLoopLateShare,
                allocation,
                machine,
                pauses,
                faultFree,
                link,
                fromRig);
    }

    public RunNotes withProbes(
            Summary.@Nullable Percentiles idleUs,
            @Nullable Double idleLateShare,
            Summary.@Nullable Allocation allocated,
            Computer computer,
            @Nullable List<Pause> logged) {
        return new RunNotes(
                data, platform, pace, idleUs, idleLateShare, allocated, computer, logged, faultFree, link, fromRig);
    }

    public RunNotes withFaultFree(@Nullable ErrorProfile errors) {
        return new RunNotes(
                data,
                platform,
                pace,
                emptyLoopUs,
                emptyLoopLateShare,
                allocation,
                machine,
                pauses,
                errors,
                link,
                fromRig);
    }

    public RunNotes withLink(Summary.@Nullable Link newLink) {
        return new RunNotes(
                data,
                platform,
                pace,
                emptyLoopUs,
                emptyLoopLateShare,
                allocation,
                machine,
                pauses,
                faultFree,
                newLink,
                fromRig);
    }

    /** These notes, for a rig's recording of a flight at a pace. */
    public RunNotes ofRig(double newPace) {
        return new RunNotes(data, platform, newPace, null, null, null, null, null, faultFree, link, true);
    }

    /** The notes that came next. Each start of the flight software has counted its own link and pauses. */
    public RunNotes followedBy(RunNotes later) {
        List<Pause> all = pauses == null
                ? later.pauses
                : Stream.concat(pauses.stream(), Stream.ofNullable(later.pauses).flatMap(List::stream))
                        .toList();
        return new RunNotes(
                later.data,
                later.platform,
                later.pace,
                later.emptyLoopUs,
                later.emptyLoopLateShare,
                later.allocation,
                later.machine,
                all,
                later.faultFree,
                link == null ? later.link : link.followedBy(later.link),
                later.fromRig);
    }

    public byte[] encode() throws IOException {
        return Json.MAPPER.writeValueAsBytes(this);
    }

    public static RunNotes decode(ByteBuffer json) throws IOException {
        return Json.MAPPER.readValue(StandardCharsets.UTF_8.decode(json).toString(), RunNotes.class);
    }
}
