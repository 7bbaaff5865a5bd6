package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.environment.Body;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** Reads SP3, versions a to d. Agencies stray from its columns, so the fields are told apart by the spaces. */
final class Sp3 {
    private static final Pattern FIRST_LINE = Pattern.compile("#[a-d][PV]\\d{4}(?: +\\S+){5} +(\\d{1,9})(.*)");
    private static final Pattern EPOCH =
            Pattern.compile("\\* +(\\d{4}) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d?\\d?(?:\\.\\d*)?)\\s*");
    /** A full field leaves no space before its minus sign. */
    private static final Pattern FIELDS = Pattern.compile(" +|(?<=\\d)(?=-)");
    /** Labels that say that the axes are inertial, but not which. */
    private static final Pattern SOME_INERTIAL = Pattern.compile("(?i)ECI|CIS|INERT\\w*");

    private static final int FIRST_FIELD = 4;
    private static final int LABEL_FROM = 46;
    private static final int LABEL_TO = 51;
    private static final double METRES_PER_DM = 0.1;

    private final OrbitSource source;
    private final Map<String, List<Sample>> satellites = new LinkedHashMap<>();

    private Sp3(OrbitSource source) {
        this.source = source;
    }

    static Segment read(OrbitSource source, String text) {
        source.requireCentre(Body.EARTH.name());
        List<String> lines = text.strip().lines().toList();
        Matcher first = FIRST_LINE.matcher(lines.get(0));
        if (!first.matches()) {
            throw source.error(1, "this is not the first line of an SP3 file; check that the file is whole");
        }
        Sp3 sp3 = new Sp3(source);
        Frame frame = sp3.frame(lines.get(0), first.group(2)).in(source.world());
        long epochs = sp3.readRecords(lines, sp3.timeScale(lines));
        if (epochs < Long.parseLong(first.group(1))) {
            throw source.error("has " + epochs + " epochs, but its header states " + first.group(1)
                    + "; check that the file is whole");
        }
        return new Segment(frame, source.choose(sp3.satellites));
    }

    private OrbitFrame frame(String line, String afterCount) {
        Optional<String> known = Stream.of(afterCount.strip().split(" +", -1))
                .filter(word -> OrbitFrame.labelled(word).isPresent()
                        || SOME_INERTIAL.matcher(word).matches())
                .findFirst();
        if (known.isPresent() || source.options().frame() != null) {
            return source.frame(known.orElse(""));
        }
        String label = line.substring(Math.min(line.length(), LABEL_FROM), Math.min(line.length(), LABEL_TO))
                .strip();
        source.assume("the SP3 frame labelled '" + label + "' is taken as ITRF");
        return source.frame(OrbitFrame.ITRF.name());
    }

    /** Versions a and b are in GPS time, and leave the field for it as {@code ccc}. */
    private TimeScale timeScale(List<String> lines) {
        String label = lines.stream()
                .filter(line -> line.startsWith("%c"))
                .findFirst()
                .flatMap(line -> Stream.of(line.split(" +", -1)).skip(3).findFirst())
                .filter(word -> !word.matches("c*"))
                .orElse("");
        if (!label.isEmpty() || source.options().timeSystem() != null) {
            return source.timeScale(label);
        }
        source.assume("an SP3 file that states no time scale is taken to be in GPS time");
        return source.timeScale(TimeSystem.GPS.name());
    }

    /** Returns the number of epochs. */
    private long readRecords(List<String> lines, TimeScale scale) {
        AbsoluteDate date = null;
        long epochs = 0;
        for (int number = 2; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            if (line.startsWith("*")) {
                date = epoch(line, number, scale);
                epochs++;
            } else if (date != null && (line.startsWith("P") || line.startsWith("V"))) {
                add(line, number, date, number == lines.size());
            } else if (date != null && !line.matches("(E[PV]|EOF|/\\*|\\x1A).*|\\s*")) {
                throw source.error(number, "is not an SP3 record; correct it, and keep each file by itself");
            }
        }
        return epochs;
    }

    private AbsoluteDate epoch(String line, long number, TimeScale scale) {
        Matcher epoch = EPOCH.matcher(line);
        OptionalDouble second = epoch.matches() ? Decimals.parse(epoch.group(6)) : OptionalDouble.empty();
        if (second.isEmpty()) {
            throw source.error(number, "is not an SP3 epoch; correct it, or check that the file is whole");
        }
        String minute = epoch.group(1) + "-" + epoch.group(2) + "-" + epoch.group(3) + "T" + epoch.group(4) + ":"
                + (epoch.group(5).length() == 1 ? "0" : "") + epoch.group(5);
        return source.date("the epoch", minute, scale, number).shiftedBy(second.getAsDouble());
    }

    private void add(String line, long number, AbsoluteDate date, boolean last) {
        List<String> cells = List.of(FIELDS.split(
                line.substring(Math.min(line.length(), FIRST_FIELD)).strip(), -1));
        if (cells.size() < 3 || (last && line.length() < LABEL_FROM)) {
            throw source.error(number, "this record is cut short; check that the file is whole");
        }
        boolean position = line.startsWith("P");
        Sample.Written vector = Sample.Written.of(
                cells.subList(0, 3),
                position ? OrbitSource.METRES_PER_KM : METRES_PER_DM,
                problem -> source.error(number, problem));
        List<Sample> samples =
                satellites.computeIfAbsent(line.substring(1, FIRST_FIELD).strip(), id -> new ArrayList<>());
        int latest = samples.size() - 1;
        if (position && !vector.isZero()) {
            samples.add(new Sample(number, date, vector, null));
        } else if (!position && latest >= 0 && samples.get(latest).date().equals(date)) {
            samples.set(latest, new Sample(number, date, samples.get(latest).position(), vector));
        }
    }
}
