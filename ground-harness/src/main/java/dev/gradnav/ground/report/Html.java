package dev.gradnav.ground.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.Resource;
import dev.gradnav.ground.score.Summary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of markup. Text becomes markup only by being escaped, so nothing that a user typed can be taken for it. */
public record Html(String markup) {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    public static Html text(String text) {
        return new Html(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    /**
     * Fills the template {@code NAME.html} and sets it in {@code page.html}, with the data, the styles and the scripts,
     * {@code NAME.js} last. The result needs no other file and no network.
     */
    public static Html page(
            String name, Heading heading, Map<String, Html> slots, JsonNode data, Summary.Platform platform) {
        Map<String, Html> all = new HashMap<>(slots);
        all.putAll(heading.slots());
        all.put("data", json(data));
        all.put("style", join(Stream.of(UPLOT + "uPlot.min.css", "report.css").map(Html::resource)));
        all.put(
                "script",
                join(Stream.of(UPLOT + "uPlot.iife.min.js", "charts.js", "coastlines.js", "map.js", name + ".js")
                        .map(Html::resource)));
        all.put(
                "platform",
                text("GradNav " + platform.gradnav() + ", Java " + platform.java() + ", " + platform.kernel()
                        + " kernel."));
        all.put("sections", resource(name + ".html").fill(all));
        return resource("page.html").fill(all);
    }

    public static Html join(Stream<Html> parts) {
        return new Html(parts.map(Html::markup).collect(Collectors.joining()));
    }

    /** JSON that is safe inside a script element. */
    private static Html json(JsonNode value) {
        return new Html(value.toString().replace("<", "\\u003c"));
    }

    private static Html resource(String name) {
        return new Html(Resource.text(Html.class, name));
    }

    public static Html element(String tag, Stream<Html> children) {
        return new Html("<" + tag + ">" + join(children).markup() + "</" + tag + ">\n");
    }

    public static Html element(String tag, String text) {
        return element(tag, Stream.of(text(text)));
    }

    public void writeTo(Path file) throws IOException {
        AtomicFile.write(file, markup.getBytes(StandardCharsets.UTF_8));
    }

    /** A table, or nothing if there are no rows. */
    public static Html table(List<String> heading, List<List<String>> rows) {
        return rows.isEmpty()
                ? text("")
                : element(
                        "table",
                        Stream.concat(
                                Stream.of(row("th", heading)), rows.stream().map(cells -> row("td", cells))));
    }

    /** Fills each slot of a template, in one pass, so that no filling is searched for slots. */
    private Html fill(Map<String, Html> slots) {
        StringBuilder filled = new StringBuilder();
        int from = 0;
        for (Matcher slot = SLOT.matcher(markup); slot.find(); from = slot.end()) {
            filled.append(markup, from, slot.start())
                    .append(requireNonNull(slots.get(slot.group(1)), slot.group())
                            .markup());
        }
        return new Html(filled.append(markup, from, markup.length()).toString());
    }

    private static Html row(String tag, List<String> cells) {
        return element("tr", cells.stream().map(cell -> element(tag, cell)));
    }
}
