package dev.gradnav.ground.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Json;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Streams timelines and pauses to a file in the Chrome trace format, which Perfetto opens. */
public final class TraceFile implements Closeable {
    /** Each is a track. A frame's wait can overlap the work on the one before, so it is an asynchronous event. */
    private static final List<String> TRACKS = List.of("stages", "JVM pauses");

    private static final int HEAD_BYTES = 32;

    private final JsonGenerator out;
    private double originUs = Double.NaN;

    public TraceFile(Path file) throws IOException {
        out = Json.MAPPER.createGenerator(Files.newBufferedWriter(file));
        out.writeStartObject();
        out.writeArrayFieldStart("traceEvents");
        for (int track = 0; track < TRACKS.size(); track++) {
            write(event("thread_name", "M", track, 0)
                    .set("args", Json.MAPPER.createObjectNode().put("name", TRACKS.get(track))));
        }
    }

    /** Refuses a file that could not be written after the flight, or that is not an earlier trace. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            if (Files.exists(file) && !isTrace(file)) {
                throw new InputException(file, "is not a trace, so it is left as it is; give --trace another file");
            }
            if (!Files.isWritable(Files.exists(file) ? file : Files.createDirectories(folder))) {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw new InputException(
                    file, "cannot be written: " + InputException.reason(e) + "; give --trace another file");
        }
    }

    private static boolean isTrace(Path existing) throws IOException {
        if (!Files.isRegularFile(existing)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(existing)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            return head.isEmpty() || head.contains("\"traceEvents\"");
        }
    }

    public void add(Timeline timeline, double deadlineUs) throws IOException {
        originUs = Double.isNaN(originUs) ? timeline.releaseUs() : originUs;
        double startUs = timeline.releaseUs() - originUs;
        String name = timeline.latencyUs() > deadlineUs ? "late frame" : "frame";
        ObjectNode begun = event(name, "b", 0, startUs).put("cat", "frame").put("id", timeline.frame());
        ObjectNode ended = begun.deepCopy().put("ph", "e").put("ts", startUs + timeline.latencyUs());
        begun.putObject("args")
                .put("frame", timeline.frame())
                .put("waking_us", timeline.spans().get(0).toUs());
        write(begun);
        write(ended);
        for (Timeline.Span span : timeline.spans().subList(1, timeline.spans().size())) {
            ObjectNode event = event(Field.label(span.part()), "X", 0, startUs + span.fromUs())
                    .put("dur", span.toUs() - span.fromUs());
            event.putObject("args").put("frame", timeline.frame()).put("cpu_us", span.cpuUs());
            write(event);
        }
    }

    /** Adds a pause, after the timelines. */
    public void add(Pause pause) throws IOException {
        if (pause.fromUs() >= originUs) {
            write(event(pause.cause(), "X", 1, pause.fromUs() - originUs).put("dur", pause.toUs() - pause.fromUs()));
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.writeEndArray();
            out.writeEndObject();
        }
    }

    private static ObjectNode event(String name, String phase, int track, double atUs) {
        return Json.MAPPER
                .createObjectNode()
                .put("name", name)
                .put("ph", phase)
                .put("pid", 1)
                .put("tid", 1 + track)
                .put("ts", atUs);
    }

    private void write(ObjectNode event) throws IOException {
        out.writeTree(event);
    }
}
