package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.XmlRecords;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** The kinds of orbit file, told apart by their content. */
public enum OrbitFormat {
    OEM,
    OPM,
    SP3,
    /** GOCE's SST_PSO_2. */
    GOCE,
    /** Any text that is none of the above. */
    CSV,
    /** XML that holds no orbit. */
    OTHER_XML;

    private static final Pattern SP3_START = Pattern.compile("\\A\\s*#[a-d][PV]\\d{4}");

    public static OrbitFormat of(Path file) {
        if (InputFile.isXml(file)) {
            return XmlRecords.first(file, Set.of(GoceOrbit.RECORD, "stateVector", "EGG_GGT_1i", "GG_time_Record"))
                    .map(entry -> entry.name().equals(GoceOrbit.RECORD)
                            ? GOCE
                            : entry.within().contains("oem")
                                    ? OEM
                                    : entry.within().contains("opm") ? OPM : OTHER_XML)
                    .orElse(OTHER_XML);
        }
        return of(InputFile.beginning(file));
    }

    /** The kind of a text that is not XML. */
    static OrbitFormat of(String text) {
        if (SP3_START.matcher(text).lookingAt()) {
            return SP3;
        }
        return text.contains("CCSDS_OEM_VERS") ? OEM : text.contains("CCSDS_OPM_VERS") ? OPM : CSV;
    }
}
