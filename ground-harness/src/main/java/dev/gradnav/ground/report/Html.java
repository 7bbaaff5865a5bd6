package dev.gradnav.ground.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of markup. Text becomes markup only by being escaped, so nothing that a user typed can be taken for it. */
record Html(String markup) {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    static Html text(String text) {
        return new Html(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    /** JSON that is safe inside a script element. */
    static Html json(JsonNode value) {
        return new Html(value.toString().replace("<", "\\u003c"));
    }

    static Html resource(String name) {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new Html(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Html element(String tag, Stream<Html> children) {
        return new Html(
                children.map(Html::markup).collect(Collectors.joining("", "<" + tag + ">", "</" + tag + ">\n")));
    }

    static Html element(String tag, String text) {
        return element(tag, Stream.of(text(text)));
    }

    static Html table(List<String> heading, List<List<String>> rows) {
        return element(
                "table",
                Stream.concat(Stream.of(row("th", heading)), rows.stream().map(cells -> row("td", cells))));
    }

    /** Fills each slot of a template, in one pass, so that no filling is searched for slots. */
    Html fill(Map<String, Html> slots) {
        return new Html(SLOT.matcher(markup)
                .replaceAll(slot -> Matcher.quoteReplacement(
                        requireNonNull(slots.get(slot.group(1)), slot.group()).markup())));
    }

    private static Html row(String tag, List<String> cells) {
        return element("tr", cells.stream().map(cell -> element(tag, cell)));
    }
}
