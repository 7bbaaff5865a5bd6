package dev.gradnav.ground.score;

import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.setup.DataUsed;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the ground knows of a run that its telemetry does not say. It is kept in the recording.
 *
 * @param pace flight seconds to a wall second; zero in lockstep
 * @param emptyLoopUs how late a thread with nothing to do woke, on the frames' schedule; null in lockstep
 * @param allocation null if the flight did not reach its middle
 * @param faultFree the errors of the same seed without the faults; null if there are none
 */
public record RunNotes(
        Map<String, DataUsed> data,
        Summary.Platform platform,
        double pace,
        Summary.@Nullable Percentiles emptyLoopUs,
        Summary.@Nullable Allocation allocation,
        @Nullable ErrorProfile faultFree) {
    public RunNotes(Map<String, DataUsed> data, double pace) {
        this(data, Summary.Platform.current(), pace, null, null, null);
    }

    public RunNotes withData(Map<String, DataUsed> newData) {
        return new RunNotes(newData, platform, pace, emptyLoopUs, allocation, faultFree);
    }

    public RunNotes withProbes(
            Summary.@Nullable Percentiles newEmptyLoopUs, Summary.@Nullable Allocation newAllocation) {
        return new RunNotes(data, platform, pace, newEmptyLoopUs, newAllocation, faultFree);
    }

    public RunNotes withFaultFree(@Nullable ErrorProfile errors) {
        return new RunNotes(data, platform, pace, emptyLoopUs, allocation, errors);
    }

    public byte[] encode() throws IOException {
        return Json.MAPPER.writeValueAsBytes(this);
    }

    public static RunNotes decode(ByteBuffer json) throws IOException {
        return Json.MAPPER.readValue(StandardCharsets.UTF_8.decode(json).toString(), RunNotes.class);
    }
}
