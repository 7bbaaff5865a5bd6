package dev.gradnav.ground.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;

class OrbitFileTest {
    private final World world = World.builtin();
    private final Orbit orbit = new KeplerianOrbit(
            7e6, 0.01, 1, 2, 3, 4, PositionAngleType.MEAN, world.inertial(), world.date(1.2e9), world.gm());

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"GCRF", "ICRF", "EME2000", "ITRF2020", "TEME"})
    void segmentsInAnyOrderAndFrameGiveTheOrbit(String frame) throws IOException {
        Trajectory trajectory = read(segment(frame, 21, 40) + segment(frame, 0, 10) + segment(frame, 10, 20));
        for (double t : new double[] {31, 610, 1234, 2399}) {
            assertThat(trajectory
                            .at(1.2e9 + t)
                            .getPosition()
                            .distance(orbit.shiftedBy(t).getPosition()))
                    .isLessThan(0.01);
        }
    }

    @Test
    void aFileThatCannotBeRightIsRefused() {
        String whole = segment("GCRF", 0, 40);
        assertThatThrownBy(() -> read(whole.substring(0, whole.indexOf('\n', whole.length() / 2) - 3)))
                .hasMessageContaining("before their STOP_TIME");
        assertThatThrownBy(() -> read(whole.replace("META_STOP", "USABLE_STOP_TIME = 2018-01-01\nMETA_STOP")))
                .hasMessageContaining("USABLE_STOP_TIME is not one of");
        assertThatThrownBy(() -> read(whole.replace("TAI", "MET"))).hasMessageContaining("its time scale MET");
        assertThatThrownBy(() -> read(whole.replace("GCRF", "RTN"))).hasMessageContaining("its frame RTN");
        assertThatThrownBy(() -> read(segment("ITRF2020", 0, 40).replace("ITRF2020", "GCRF")))
                .hasMessageContaining("does not move as an orbit about the Earth does in GCRF");
        assertThatThrownBy(() -> read(whole + segment("GCRF", 10, 20))).hasMessageContaining("inside another");
        assertThatThrownBy(() -> read(whole.replace("EARTH", "MARS"))).hasMessageContaining("its centre is MARS");
        assertThatThrownBy(() -> read(whole.replaceAll("(?m) \\S+ \\S+ -?\\d\\.\\d+$", " 1 1 1")))
                .hasMessageContaining("velocities do not match");
    }

    @Test
    void sp3sMarksForAbsentValuesAreUnderstood() throws IOException {
        String text =
                InputFile.text(Cli.reference("orbits/GFZOP_RSO_L65_G_20240218_220000_20240219_120000_v03.sp3.gz"), 10);
        List<String> lines = new ArrayList<>(text.lines().toList());
        int epoch = lines.indexOf(lines.stream()
                .filter(line -> line.startsWith("* "))
                .skip(100)
                .findFirst()
                .orElseThrow());
        lines.set(epoch + 1, "PL65" + "      0.000000".repeat(3) + " 999999.999999");
        lines.set(epoch + 32, "VL65" + "      0.000000".repeat(3) + " 999999.999999");
        Trajectory whole = OrbitFile.read(Files.writeString(temp.resolve("whole.sp3"), text), OrbitOptions.NONE, world)
                .trajectory();
        Trajectory holed = OrbitFile.read(Files.write(temp.resolve("holed.sp3"), lines), OrbitOptions.NONE, world)
                .trajectory();
        for (double t : new double[] {3000, 3300}) {
            assertThat(holed.at(whole.startS() + t)
                            .getVelocity()
                            .distance(whole.at(whole.startS() + t).getVelocity()))
                    .isLessThan(0.002);
        }
    }

    private Trajectory read(String segments) throws IOException {
        return OrbitFile.read(
                        Files.writeString(
                                temp.resolve("o.oem"),
                                "CCSDS_OEM_VERS = 2.0\nCREATION_DATE = 2020-01-01T00:00:00\nORIGINATOR = TEST\n"
                                        + segments),
                        OrbitOptions.NONE,
                        world)
                .trajectory();
    }

    private String segment(String name, int fromMinute, int toMinute) {
        Frame frame = Map.of(
                        "EME2000",
                        world.context().getFrames().getEME2000(),
                        "ITRF2020",
                        world.bodyFixed(),
                        "TEME",
                        world.context().getFrames().getTEME())
                .getOrDefault(name, world.inertial());
        IntFunction<String> date = minute -> orbit.getDate()
                .shiftedBy(60.0 * minute)
                .toString(world.context().getTimeScales().getTAI());
        return "META_START\nOBJECT_NAME = A\nOBJECT_ID = A\nCENTER_NAME = EARTH\nREF_FRAME = " + name
                + "\nTIME_SYSTEM = TAI\nSTART_TIME = " + date.apply(fromMinute) + "\nSTOP_TIME = "
                + date.apply(toMinute) + "\nMETA_STOP\n"
                + IntStream.rangeClosed(fromMinute, toMinute)
                        .mapToObj(minute -> {
                            PVCoordinates state = orbit.shiftedBy(60.0 * minute).getPVCoordinates(frame);
                            return Stream.of(state.getPosition(), state.getVelocity())
                                    .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
                                    .mapToObj(value -> Decimals.fixed(value / 1000, 12))
                                    .collect(Collectors.joining(" ", date.apply(minute) + " ", "\n"));
                        })
                        .collect(Collectors.joining());
    }
}
