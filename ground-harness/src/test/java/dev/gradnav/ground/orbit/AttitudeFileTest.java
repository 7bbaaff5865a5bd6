package dev.gradnav.ground.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.adm.aem.AemSatelliteEphemeris;
import org.orekit.utils.PVCoordinates;

/** Orekit's parser is the independent reading of each convention. */
class AttitudeFileTest {
    private static final World WORLD = World.builtin();
    private static final double START_S = WORLD.gpsSeconds(Instant.parse("2015-12-05T12:00:00Z"));
    private static final String USUAL = "REF_FRAME_A = EME2000;REF_FRAME_B = SC_BODY_1;ATTITUDE_TYPE = QUATERNION";
    private static final String Q = "0.1 0.5 -0.7 0.5";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.0|" + USUAL + "|" + Q,
                "2.0|REF_FRAME_A = SC_BODY_1;REF_FRAME_B = TOD;ATTITUDE_TYPE = QUATERNION/DERIVATIVE|" + Q + " 0 0 0 0",
                "1.0|" + USUAL + ";ATTITUDE_DIR = B2A;QUATERNION_TYPE = FIRST|" + Q,
                "1.0|" + USUAL + ";ATTITUDE_DIR = A2B;QUATERNION_TYPE = LAST|" + Q,
                "2.0|REF_FRAME_A = GCRF;REF_FRAME_B = SC_BODY_1;ATTITUDE_TYPE = EULER_ANGLE;"
                        + "EULER_ROT_SEQ = ZXY|10 -40 75"
            })
    void itAgreesWithOrekit(String version, String metadata, String numbers) throws IOException {
        requireAgreement(write(kvn(version, metadata, numbers)));
    }

    @Test
    void itReadsXml() throws IOException {
        String states = IntStream.range(0, 4)
                .mapToObj(minute -> "<attitudeState><quaternionEphemeris><EPOCH>2015-12-05T12:0" + minute
                        + ":00</EPOCH><quaternion><Q1>0.1</Q1><Q2>0.5</Q2><Q3>-0.7</Q3>"
                        + "<QC>0.5</QC></quaternion></quaternionEphemeris></attitudeState>")
                .collect(Collectors.joining("\n"));
        requireAgreement(write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <aem id="CCSDS_AEM_VERS" version="2.0">
                <header><CREATION_DATE>2015-12-05T00:00:00</CREATION_DATE><ORIGINATOR>TEST</ORIGINATOR></header>
                <body><segment><metadata><OBJECT_NAME>SAT</OBJECT_NAME><OBJECT_ID>2015-001A</OBJECT_ID>
                <REF_FRAME_A>EME2000</REF_FRAME_A><REF_FRAME_B>SC_BODY_1</REF_FRAME_B><TIME_SYSTEM>UTC</TIME_SYSTEM>
                <START_TIME>2015-12-05T12:00:00</START_TIME><STOP_TIME>2015-12-05T12:03:00</STOP_TIME>
                <ATTITUDE_TYPE>QUATERNION</ATTITUDE_TYPE></metadata><data>
                """ + states + "</data></segment></body></aem>"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EME2000|LVLH|:7: REF_FRAME_A is LVLH",
                "SC_BODY_1|ITRF|:8: REF_FRAME_B is ITRF",
                "= QUATERNION|= SPIN|:9: ATTITUDE_TYPE is SPIN",
                "= 2.0|= 1.0|QUATERNION_TYPE is missing",
                "01:00 0.1|01:00 0.4|:16: its quaternion is not of unit length",
                "01:00 0.1|01:00 x|:16: 'x' is not a number",
                "01:00 0.1|01:00|:16: has 4 fields",
                "12:02:00|12:01:00|:17: is not later",
                "01:00 0.1 0.5 -0.7|01:00 0.1 0.5 0.7|too far to interpolate",
                "DATA_STOP|COMMENT|ends before DATA_STOP",
                "CCSDS_AEM|CCSDS_OEM|has no CCSDS_AEM_VERS"
            })
    void itNamesTheLineOfAnError(String sound, String spoiled, String message) throws IOException {
        Path file = write(kvn("2.0", USUAL, Q).replace(sound, spoiled));
        assertThatThrownBy(() -> AttitudeFile.read(file, WORLD))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    @Test
    void itRefusesARunThatItDoesNotCover() throws IOException {
        String first = kvn("2.0", USUAL, Q);
        AttitudeFile file = AttitudeFile.read(
                write(first + first.substring(first.indexOf("META_START")).replace("T12:0", "T12:1")), WORLD);
        file.requireSpan(START_S, START_S + 180, 0);
        file.requireSpan(START_S + 610, START_S + 780, 0);
        assertThatThrownBy(() -> file.requireSpan(START_S, START_S + 700, 0))
                .hasMessageContaining("from 2015-12-05T12:03:00Z to 2015-12-05T12:10:00Z");
        assertThatThrownBy(() -> file.requireSpan(START_S - 1, START_S + 60, 0)).hasMessageContaining("11:59:59");
        assertThatThrownBy(() -> file.requireSpan(START_S + 610, START_S + 781, 0))
                .hasMessageContaining("12:13:01");
    }

    private static void requireAgreement(Path file) {
        AemSatelliteEphemeris orekit = new ParserBuilder(WORLD.context())
                .buildAemParser()
                .parseMessage(new DataSource(file.toFile()))
                .getSatellites()
                .get("2015-001A");
        var segment = orekit.getSegments().get(0);
        var sample = segment.getAngularCoordinates().get(1);
        Rotation expected = segment.getReferenceFrame()
                .getStaticTransformTo(WORLD.inertial(), sample.getDate())
                .getRotation()
                .applyTo(sample.getRotation().revert());
        Rotation read = AttitudeFile.read(file, WORLD).pointing().at(START_S + 60, PVCoordinates.ZERO);
        assertThat(Rotation.distance(read, expected)).isLessThan(1e-10);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("attitude.aem"), text);
    }

    private static String kvn(String version, String metadata, String numbers) {
        return ("CCSDS_AEM_VERS = " + version + ";CREATION_DATE = 2015-12-05T00:00:00;ORIGINATOR = TEST;META_START;"
                        + "OBJECT_NAME = SAT;OBJECT_ID = 2015-001A;" + metadata
                        + ";TIME_SYSTEM = UTC;START_TIME = 2015-12-05T12:00:00;STOP_TIME = 2015-12-05T12:03:00;"
                        + "META_STOP;DATA_START;"
                        + IntStream.range(0, 4)
                                .mapToObj(minute -> "2015-12-05T12:0" + minute + ":00 " + numbers + ";")
                                .collect(Collectors.joining())
                        + "DATA_STOP;")
                .replace(';', '\n');
    }
}
