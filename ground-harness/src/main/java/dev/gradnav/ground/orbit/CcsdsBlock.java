package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.XmlRecords;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** The keywords of a CCSDS message that belong together: a segment's metadata, or a state. */
final class CcsdsBlock {
    private record Value(long line, String text, String unit) {}

    private static final Pattern KVN = Pattern.compile("(\\w+)\\s*=\\s*(.*?)\\s*(?:\\[([^\\[\\]]*)])?");
    private static final String UNITS = "@units";

    private final OrbitSource source;
    private final long line;
    private final Map<String, Value> values = new TreeMap<>();

    CcsdsBlock(OrbitSource source, long line) {
        this.source = source;
        this.line = line;
    }

    static boolean isComment(String text) {
        return text.isEmpty() || text.startsWith("COMMENT") || text.equals("\u001A");
    }

    /** Adds a line of KVN, such as {@code X = 6778.0 [km]}. */
    void add(long number, String text) {
        Matcher pair = KVN.matcher(text);
        if (!pair.matches()) {
            throw source.error(number, "is not KEYWORD = value; correct it, or begin it with COMMENT");
        }
        put(pair.group(1), new Value(number, pair.group(2), Objects.requireNonNullElse(pair.group(3), "")));
    }

    /** Adds the children of an XML element. */
    CcsdsBlock add(XmlRecords.Entry entry) {
        entry.texts().forEach((keyword, text) -> {
            if (!keyword.isEmpty() && !keyword.contains("@") && !isComment(keyword)) {
                put(keyword, new Value(entry.line(), text, entry.texts().getOrDefault(keyword + UNITS, "")));
            }
        });
        return this;
    }

    boolean has(String keyword) {
        return !text(keyword).isEmpty();
    }

    /** Empty if the keyword is absent. */
    String text(String keyword) {
        return Optional.ofNullable(values.get(keyword)).map(Value::text).orElse("");
    }

    /** Refuses any other keyword, since a misspelt one might change the meaning of the rest. */
    void requireOnly(List<String> keywords) {
        requireNoOther(Pattern.compile(".*"), keywords);
    }

    /** The same among the keywords that fit a pattern. */
    void requireNoOther(Pattern among, List<String> keywords) {
        values.forEach((keyword, value) -> {
            if (among.matcher(keyword).matches() && !keywords.contains(keyword)) {
                throw source.error(
                        value.line(), "the keyword " + keyword + " is not one of " + keywords + "; correct it");
            }
        });
    }

    /** A value that must be one of some words, in upper case. */
    String oneOf(String keyword, List<String> words) {
        String word = text(keyword).toUpperCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw error(keyword, "but must be one of " + words);
        }
        return word;
    }

    /** An error at a keyword's line. The problem reads on from its value. */
    InputException error(String keyword, String problem) {
        return has(keyword)
                ? source.error(required(keyword).line(), keyword + " is " + text(keyword) + ", " + problem)
                : source.error(line, keyword + " is missing, " + problem);
    }

    AbsoluteDate date(String keyword, TimeScale scale) {
        Value value = required(keyword);
        return source.date(keyword, value.text(), scale, value.line());
    }

    /** The state under {@code EPOCH}, {@code X} and {@code X_DOT} and their like. */
    Sample sample(TimeScale scale) {
        return new Sample(
                line,
                date("EPOCH", scale),
                vector(List.of("X", "Y", "Z"), ""),
                has("X_DOT") ? vector(List.of("X_DOT", "Y_DOT", "Z_DOT"), "/s") : null);
    }

    /** The sum of some variances, in SI units. */
    double trace(List<String> keywords, String unit) {
        keywords.stream()
                .map(this::required)
                .filter(value -> !value.unit().isEmpty() && !value.unit().equalsIgnoreCase(unit))
                .forEach(value -> {
                    throw source.error(value.line(), "the unit " + value.unit() + " is not supported; use " + unit);
                });
        return written(keywords, OrbitSource.METRES_PER_KM * OrbitSource.METRES_PER_KM)
                .value()
                .getNorm1();
    }

    TimeScale timeScale() {
        return source.timeScale(text("TIME_SYSTEM"));
    }

    /** The frame that the metadata name, about the right centre, and held at its epoch if it has one. */
    Frame frame() {
        source.requireCentre(required("CENTER_NAME").text());
        OrbitFrame named = source.frame(text("REF_FRAME"));
        Frame frame = named.in(source.world());
        if (has("REF_FRAME_EPOCH") && named.isOfDate()) {
            return frame.getFrozenFrame(
                    source.world().inertial(), date("REF_FRAME_EPOCH", timeScale()), named + " of epoch");
        }
        if (has("REF_FRAME_EPOCH") && !text("REF_FRAME_EPOCH").matches("2000-0(01|1-01).*")) {
            source.assume(
                    "REF_FRAME_EPOCH is taken to change nothing, since the axes of " + named + " do not depend on one");
        }
        return frame;
    }

    private Sample.Written vector(List<String> keywords, String per) {
        List<String> units = keywords.stream()
                .map(keyword -> required(keyword).unit().toLowerCase(Locale.ROOT))
                .map(unit -> unit.isEmpty() ? "km" + per : unit)
                .distinct()
                .toList();
        if (!units.equals(List.of("km" + per)) && !units.equals(List.of("m" + per))) {
            throw source.error(
                    required(keywords.get(0)).line(),
                    keywords + " are in " + String.join(" and ", units) + "; give them in km" + per);
        }
        return written(keywords, units.get(0).startsWith("km") ? OrbitSource.METRES_PER_KM : 1);
    }

    private Sample.Written written(List<String> keywords, double unit) {
        return Sample.Written.of(
                keywords.stream().map(this::text).toList(),
                unit,
                problem -> source.error(required(keywords.get(0)).line(), "in " + keywords + ", " + problem));
    }

    private Value required(String keyword) {
        return Optional.ofNullable(values.get(keyword))
                .filter(value -> !value.text().isEmpty())
                .orElseThrow(
                        () -> source.error(line, keyword + " is missing; add it, or check that the file is whole"));
    }

    private void put(String keyword, Value value) {
        if (values.put(keyword.toUpperCase(Locale.ROOT), value) != null) {
            throw source.error(value.line(), keyword + " is given twice; keep one");
        }
    }
}
