package dev.gradnav.ground.gravity;

import dev.gradnav.ground.gravity.Header.Normalisation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The YAML header of GRACE's and GRACE-FO's monthly fields, from release 6 on. It is read line by line, so that prose
 * in it which is not valid YAML does no harm.
 */
final class GsmHeader {
    private static final Pattern ENTRY = Pattern.compile("(\\s*)([\\w-]+)\\s*:(.*)");

    private final ModelText text;

    /** By its key, and also by its parent's key and its own. The one cell of each line is its value. */
    private final Map<String, Line> entries = new HashMap<>();

    /** Reads up to a line number. */
    GsmHeader(ModelText text, long end) {
        this.text = text;
        NavigableMap<Integer, String> parents = new TreeMap<>(Map.of(-1, ""));
        for (Line line : text.head()) {
            Matcher entry = ENTRY.matcher(line.text());
            if (line.number() < end && entry.matches()) {
                int indent = entry.group(1).length();
                parents.tailMap(indent, true).clear();
                String value = entry.group(3).replaceAll("\\s#.*|[\"']", "").strip();
                Line stated = line.withCells(List.of(value));
                entries.putIfAbsent(entry.group(2), stated);
                entries.putIfAbsent(parents.lastEntry().getValue() + "." + entry.group(2), stated);
                parents.put(indent, entry.group(2));
            }
        }
    }

    static boolean fits(ModelText text) {
        return text.find(line -> line.text().matches("header\\s*:\\s*")).isPresent();
    }

    Header header() {
        find("product_id").ifPresent(line -> ShmFormat.requireField(line, line.cell(0)));
        double gm = quantity("earth_gravity_param", "m3/s2|m3s-2", 1e9, "m3/s2 or km3/s2");
        double radiusM = quantity("mean_equator_radius", "m|meters?|metres?", 1e3, "meters or km");
        Optional<Line> norm = find("normalization");
        Normalisation normalisation =
                norm.map(line -> Normalisation.ofWords(line.key())).orElse(Normalisation.UNSTATED);
        if (norm.isPresent() && normalisation == Normalisation.UNSTATED) {
            throw norm.get().wrong(0, "normalization", "fully normalized or unnormalized");
        }
        return new Header(
                Optional.of(new ModelConstants(gm, radiusM)),
                find("dimensions.degree")
                        .map(line -> OptionalInt.of(line.index(0, "the degree")))
                        .orElseGet(OptionalInt::empty),
                normalisation,
                find("permanent_tide_flag").map(GsmHeader::tides).orElse(TideSystem.UNKNOWN));
    }

    private static TideSystem tides(Line line) {
        TideSystem tides = ShmFormat.tides(line.key());
        if (tides == TideSystem.UNKNOWN && !line.key().matches("|unknown.*|not applicable|n/a")) {
            throw line.wrong(0, "permanent_tide_flag", "inclusive, exclusive or unknown");
        }
        return tides;
    }

    /**
     * A value in SI units. {@code si} matches the names of that unit, and {@code kilo} is the size of the one in km.
     */
    private double quantity(String name, String si, double kilo, String expected) {
        double value = find(name + ".value")
                .orElseThrow(
                        () -> text.error("its YAML header has no value of " + name + "; check that the file is whole"))
                .number(0, name);
        Optional<Line> units = find(name + ".units");
        if (units.isEmpty()) {
            return value;
        }
        String unit = units.get().cell(0).toLowerCase(Locale.ROOT).replaceAll("[\\s^*]", "");
        if (!unit.matches("(k|kilo)?(" + si + ")")) {
            throw units.get().wrong(0, "the unit of " + name, expected);
        }
        return unit.startsWith("k") ? value * kilo : value;
    }

    private Optional<Line> find(String path) {
        return Optional.ofNullable(entries.get(path));
    }
}
