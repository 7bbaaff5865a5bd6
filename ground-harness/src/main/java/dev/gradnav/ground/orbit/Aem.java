package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.XmlRecords;
import dev.gradnav.sim.truth.AttitudeTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the segments of a CCSDS Attitude Ephemeris Message, as KVN or XML. Its rates are not used. */
final class Aem {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private enum Section {
        HEADER,
        METADATA,
        BETWEEN,
        DATA
    }

    private final OrbitSource source;
    private final List<AemSegment> segments = new ArrayList<>();
    private boolean firstVersion;

    private Aem(OrbitSource source) {
        this.source = source;
    }

    static List<AttitudeTable.Arc> read(OrbitSource source) {
        Aem aem = new Aem(source);
        if (InputFile.isXml(source.file())) {
            aem.readXml();
        } else {
            aem.readKvn(InputFile.text(source.file(), OrbitSource.MAX_MEGABYTES));
        }
        if (aem.segments.isEmpty()) {
            throw source.error("holds no attitude; give a CCSDS AEM, as KVN or XML");
        }
        List<String> objects =
                aem.segments.stream().map(AemSegment::object).distinct().toList();
        if (objects.size() > 1) {
            throw source.error("holds the attitudes of " + objects + "; keep those of one body");
        }
        return aem.segments.stream().map(AemSegment::arc).toList();
    }

    private void readKvn(String text) {
        if (text.lines().map(String::strip).noneMatch(line -> line.startsWith("CCSDS_AEM_VERS"))) {
            throw source.error("has no CCSDS_AEM_VERS; give a CCSDS AEM, as KVN or XML");
        }
        Section section = Section.HEADER;
        CcsdsBlock metadata = new CcsdsBlock(source, 1);
        long number = 0;
        for (Iterator<String> lines = text.lines().map(String::strip).iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (CcsdsBlock.isComment(line)) {
                continue;
            }
            if (line.startsWith("CCSDS_AEM_VERS")) {
                firstVersion = line.matches(".*=\\s*1\\b.*");
            } else if (line.equals("META_START") && section != Section.METADATA) {
                section = Section.METADATA;
                metadata = new CcsdsBlock(source, number);
            } else if (line.equals("META_STOP") && section == Section.METADATA) {
                section = Section.BETWEEN;
                segments.add(new AemSegment(source, metadata, firstVersion));
            } else if (section == Section.METADATA) {
                metadata.add(number, line);
            } else if (line.equals("DATA_START") && section == Section.BETWEEN) {
                section = Section.DATA;
            } else if (line.equals("DATA_STOP") && section == Section.DATA) {
                section = Section.HEADER;
            } else if (section == Section.DATA) {
                last().addLine(number, List.of(SPACE.split(line, -1)));
            } else if (section == Section.BETWEEN || !line.contains("=")) {
                throw source.error(
                        number, "is out of place; attitudes go between DATA_START and DATA_STOP, after their metadata");
            }
        }
        if (section != Section.HEADER) {
            throw source.error(number, "ends before DATA_STOP; check that the file is whole");
        }
    }

    private void readXml() {
        XmlRecords.read(source.file(), Set.of("metadata", "attitudeState"), entry -> {
            if (!entry.within().contains("aem")) {
                return;
            }
            if (entry.name().equals("metadata")) {
                segments.add(new AemSegment(source, new CcsdsBlock(source, entry.line()).add(entry), false));
            } else if (segments.isEmpty()) {
                throw entry.error("an attitudeState comes before its metadata; add them");
            } else {
                last().addElement(entry);
            }
        });
    }

    private AemSegment last() {
        return segments.get(segments.size() - 1);
    }
}
