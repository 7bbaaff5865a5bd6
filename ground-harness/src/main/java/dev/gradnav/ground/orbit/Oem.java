package dev.gradnav.ground.orbit;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.XmlRecords;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** Reads a CCSDS Orbit Ephemeris Message, as KVN or XML. Its accelerations and covariances are not used. */
final class Oem {
    private static final List<String> METADATA = List.of(
            "OBJECT_NAME",
            "OBJECT_ID",
            "CENTER_NAME",
            "REF_FRAME",
            "REF_FRAME_EPOCH",
            "TIME_SYSTEM",
            "START_TIME",
            "USEABLE_START_TIME",
            "USEABLE_STOP_TIME",
            "STOP_TIME",
            "INTERPOLATION",
            "INTERPOLATION_DEGREE");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private enum Section {
        HEADER,
        METADATA,
        STATES,
        COVARIANCES
    }

    private record Part(CcsdsBlock metadata, TimeScale scale, List<Sample> samples) {}

    private final OrbitSource source;
    private final List<Part> parts = new ArrayList<>();

    private Oem(OrbitSource source) {
        this.source = source;
    }

    static List<Segment> fromKvn(OrbitSource source, String text) {
        Oem oem = new Oem(source);
        Section section = Section.HEADER;
        CcsdsBlock metadata = new CcsdsBlock(source, 1);
        long number = 0;
        for (Iterator<String> lines = text.lines().map(String::strip).iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (line.equals("META_START")) {
                section = Section.METADATA;
                metadata = new CcsdsBlock(source, number);
            } else if (line.equals("META_STOP") && section == Section.METADATA) {
                section = Section.STATES;
                oem.begin(metadata);
            } else if (line.equals("COVARIANCE_START") && section == Section.STATES) {
                section = Section.COVARIANCES;
            } else if (line.equals("COVARIANCE_STOP") && section == Section.COVARIANCES) {
                section = Section.STATES;
            } else if (line.startsWith("CCSDS_OEM_VERS")) {
                section = Section.HEADER;
            } else if (section == Section.METADATA && !CcsdsBlock.isComment(line)) {
                metadata.add(number, line);
            } else if (section == Section.STATES && !CcsdsBlock.isComment(line)) {
                oem.addState(number, List.of(SPACE.split(line, -1)));
            } else if (section == Section.HEADER && line.matches("\\d{4}-.*")) {
                throw source.error(
                        number, "a state comes before its metadata; add them between META_START and META_STOP");
            }
        }
        if (section == Section.METADATA || section == Section.COVARIANCES) {
            throw source.error(number, "ends inside its " + Field.label(section) + "; check that the file is whole");
        }
        return oem.segments();
    }

    static List<Segment> fromXml(OrbitSource source) {
        Oem oem = new Oem(source);
        XmlRecords.read(source.file(), Set.of("metadata", "stateVector"), entry -> {
            if (!entry.within().contains("oem")) {
                return;
            }
            CcsdsBlock block = new CcsdsBlock(source, entry.line()).add(entry);
            if (entry.name().equals("metadata")) {
                oem.begin(block);
            } else if (oem.parts.isEmpty()) {
                throw entry.error("a stateVector comes before its metadata; add them");
            } else {
                oem.last().samples().add(block.sample(oem.last().scale()));
            }
        });
        return oem.segments();
    }

    private void begin(CcsdsBlock metadata) {
        metadata.requireOnly(METADATA);
        parts.add(new Part(metadata, metadata.timeScale(), new ArrayList<>()));
    }

    private Part last() {
        return parts.get(parts.size() - 1);
    }

    private void addState(long line, List<String> cells) {
        List<Sample> samples = last().samples();
        boolean moving = cells.size() == 7 || cells.size() == 10;
        if (!moving
                && (cells.size() != 4 || (!samples.isEmpty() && samples.get(0).velocity() != null))) {
            throw source.error(
                    line,
                    "has " + cells.size()
                            + " fields, but a state is a date and a position in km, with a velocity in km/s"
                            + " if the others have one; correct it, or check that the file is whole");
        }
        Function<String, InputException> error = problem -> source.error(line, problem);
        samples.add(new Sample(
                line,
                source.date("the epoch", cells.get(0), last().scale(), line),
                Sample.Written.of(cells.subList(1, 4), OrbitSource.METRES_PER_KM, error),
                moving ? Sample.Written.of(cells.subList(4, 7), OrbitSource.METRES_PER_KM, error) : null));
    }

    /** A satellite goes by its OBJECT_ID, or by its OBJECT_NAME if the user gives that. */
    private List<Segment> segments() {
        String asked = source.options().satellite();
        Map<String, List<Part>> satellites = new LinkedHashMap<>();
        for (Part part : parts) {
            String name = part.metadata().text("OBJECT_NAME");
            satellites
                    .computeIfAbsent(
                            name.equals(asked) ? name : part.metadata().text("OBJECT_ID"), id -> new ArrayList<>())
                    .add(part);
        }
        return source.choose(satellites).stream().map(this::segment).toList();
    }

    private Segment segment(Part part) {
        CcsdsBlock metadata = part.metadata();
        requireWhole(part);
        AbsoluteDate start =
                metadata.date(metadata.has("USEABLE_START_TIME") ? "USEABLE_START_TIME" : "START_TIME", part.scale());
        if (start.isAfter(stop(part))) {
            throw source.error(
                    part.samples().get(0).line(),
                    "this segment's usable span ends before it starts; correct its metadata");
        }
        return new Segment(metadata.frame(), part.samples(), start, stop(part));
    }

    private static AbsoluteDate stop(Part part) {
        return part.metadata()
                .date(part.metadata().has("USEABLE_STOP_TIME") ? "USEABLE_STOP_TIME" : "STOP_TIME", part.scale());
    }

    /** Nothing but its stop time shows that an OEM was cut short, perhaps in the middle of a number. */
    private void requireWhole(Part part) {
        List<Sample> samples = part.samples();
        if (samples.isEmpty()) {
            throw source.error("has a segment with no state; check that the file is whole");
        }
        Sample last = samples.get(samples.size() - 1);
        double stepS = last.date()
                .durationFrom(samples.get(Math.max(0, samples.size() - 2)).date());
        if (stepS >= 0 && stop(part).durationFrom(last.date()) > stepS) {
            throw source.error(last.line(), "its data end here, before their STOP_TIME; check that the file is whole");
        }
    }
}
