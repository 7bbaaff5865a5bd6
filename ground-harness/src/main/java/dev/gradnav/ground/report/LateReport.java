package dev.gradnav.ground.report;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.timing.LateFrames;
import dev.gradnav.ground.timing.Pause;
import dev.gradnav.ground.timing.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The part of a run's report that says why frames were late.
 *
 * @param pauses empty if they were not logged
 */
public record LateReport(LateFrames late, Optional<List<Pause>> pauses, double deadlineMs) {
    private static final int DRAWN = 12;
    private static final int LISTED = 100;

    Html html() {
        List<Timeline> worst = late.worstFirst();
        if (worst.isEmpty()) {
            return Html.text("");
        }
        List<Pause> known = pauses.orElse(List.of());
        String causes = late.byCause(known).entrySet().stream()
                .map(cause -> cause.getValue() + " to " + cause.getKey().replace('_', ' '))
                .collect(Collectors.joining(", "));
        double widthUs = worst.get(0).latencyUs();
        List<String> titles = Stream.concat(
                        Stream.of("Frame", "Latency, µs"),
                        Stream.of(Timeline.Part.values()).map(LateReport::title))
                .toList();
        return Html.join(Stream.of(
                Html.element("h2", "Late frames"),
                Html.element(
                        "p",
                        "Each is put down to its largest part: " + causes + ". late_frames.csv lists them all."
                                + (pauses.isEmpty()
                                        ? " The JVM's pauses are logged only in a paced"
                                                + " or traced run; here they count as other parts."
                                        : "")),
                new Html("<p class=\"note\">"
                        + Stream.of(Timeline.Part.values())
                                .filter(part -> part != Timeline.Part.REST)
                                .map(part -> "<i class=\"key " + Field.label(part) + "\"></i>" + title(part))
                                .collect(Collectors.joining(" "))
                        + ". The line is the deadline.</p>"),
                Html.join(worst.stream().limit(DRAWN).map(timeline -> draw(timeline, known, widthUs))),
                Html.element(
                        "details",
                        Stream.of(
                                Html.element("summary", "The worst, in figures"),
                                Html.table(
                                        titles,
                                        worst.stream()
                                                .limit(LISTED)
                                                .map(timeline -> row(timeline, known))
                                                .toList())))));
    }

    private static String title(Timeline.Part part) {
        return Field.label(part).replace('_', ' ');
    }

    private List<String> row(Timeline timeline, List<Pause> known) {
        return Stream.concat(
                        Stream.of(Long.toString(timeline.frame()), Decimals.fixed(timeline.latencyUs(), 0)),
                        timeline.split(known).entrySet().stream()
                                .map(part -> part.getKey() == Timeline.Part.PAUSES && pauses.isEmpty()
                                        ? ""
                                        : Decimals.fixed(part.getValue(), 0)))
                .toList();
    }

    private Html draw(Timeline timeline, List<Pause> known, double widthUs) {
        Stream<String> spans = timeline.spans().stream()
                .map(span -> bar(Field.label(span.part()), span.fromUs(), span.toUs(), widthUs));
        Stream<String> held = timeline.during(known).stream()
                .map(pause -> bar(
                        "pauses",
                        Math.max(0, pause.fromUs() - timeline.releaseUs()),
                        Math.min(timeline.latencyUs(), pause.toUs() - timeline.releaseUs()),
                        widthUs));
        return new Html(
                "<div class=\"timeline\"><span>" + timeline.frame() + ": " + Figures.number(timeline.latencyUs() / 1e3)
                        + " ms</span><div>" + Stream.concat(spans, held).collect(Collectors.joining())
                        + bar("deadline", 1e3 * deadlineMs, 1e3 * deadlineMs, widthUs) + "</div></div>\n");
    }

    private static String bar(String kind, double fromUs, double toUs, double widthUs) {
        return "<i class=\"" + kind + "\" style=\"left:" + Decimals.fixed(100 * fromUs / widthUs, 3) + "%;width:"
                + Decimals.fixed(100 * (toUs - fromUs) / widthUs, 3) + "%\"></i>";
    }
}
