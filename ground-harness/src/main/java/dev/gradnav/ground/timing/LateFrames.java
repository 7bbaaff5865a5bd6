package dev.gradnav.ground.timing;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the timelines of the frames that missed their deadline, and says what each was lost to. */
public final class LateFrames {
    /** Of more than this, the worst are kept. */
    private static final int MOST_KEPT = 20_000;

    private final double deadlineUs;
    private final PriorityQueue<Timeline> kept = new PriorityQueue<>(Comparator.comparingDouble(Timeline::latencyUs));

    public LateFrames(double deadlineMs) {
        deadlineUs = 1e3 * deadlineMs;
    }

    public void add(Timeline timeline) {
        if (timeline.latencyUs() > deadlineUs && kept.add(timeline) && kept.size() > MOST_KEPT) {
            kept.remove();
        }
    }

    public List<Timeline> worstFirst() {
        return kept.stream()
                .sorted(Comparator.comparingDouble(Timeline::latencyUs).reversed())
                .toList();
    }

    /** How many were lost mostly to each part, by its label. */
    public Map<String, Long> byCause(List<Pause> pauses) {
        return kept.stream()
                .map(timeline -> Collections.max(timeline.split(pauses).entrySet(), Map.Entry.comparingByValue())
                        .getKey())
                .sorted()
                .collect(Collectors.groupingBy(Field::label, LinkedHashMap::new, Collectors.counting()));
    }

    /** Writes a row for each, if there are any. Without a log of the pauses, their column is empty. */
    public void write(Path file, Optional<List<Pause>> pauses) throws IOException {
        if (kept.isEmpty()) {
            return;
        }
        List<String> lines = new ArrayList<>();
        lines.add(Stream.of(Timeline.Part.values())
                .map(part -> Field.label(part) + "_us")
                .collect(Collectors.joining(",", "frame,latency_us,", "")));
        kept.stream()
                .sorted(Comparator.comparingLong(Timeline::frame))
                .forEachOrdered(timeline ->
                        lines.add(timeline.frame() + "," + Decimals.fixed(timeline.latencyUs(), 1) + ","
                                + timeline.split(pauses.orElse(List.of())).entrySet().stream()
                                        .map(part -> part.getKey() == Timeline.Part.PAUSES && pauses.isEmpty()
                                                ? ""
                                                : Decimals.fixed(part.getValue(), 1))
                                        .collect(Collectors.joining(","))));
        Files.writeString(file, String.join("\n", lines) + "\n");
    }
}
