package dev.gradnav.ground.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.OwnOem;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** Small made-up files, each of a kind that is easy to misread. Most sample the orbit of ref.oem or burn-ref.oem. */
class OrbitCasesTest {
    static final Path CASES = Path.of("src/test/resources/cases/orbits").toAbsolutePath();

    private final World world = World.builtin();

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({
        "iss-steps.oem, ref.oem, 0.003",
        "mm-stop-0.1.oem, ref.oem, 0.003",
        "join-1s.oem, ref.oem, 0.501",
        "burn-1s.oem, burn-ref.oem, 0.001",
        "burn-useable.oem, burn-ref.oem, 0.001",
        "useable-offgrid.oem, ref.oem, 0.001",
        "ndm.xml, ref.oem, 0.001",
        "c5comments.sp3, ref.oem, 0.005",
        "frame-ICRF3.oem, ref.oem, 0.001",
        "sp3time-GLO.sp3, ref.oem, 0.005"
    })
    void theOrbitIsThatOfTheReference(String name, String reference, double toleranceM) throws IOException {
        requireSame(read(name).trajectory(), reference, PVCoordinates::new, toleranceM);
    }

    @Test
    void framesOfDateAndOfEpochAreTurned() throws IOException {
        Frames frames = world.context().getFrames();
        AbsoluteDate epoch = new AbsoluteDate(2000, 1, 1, 12, 0, 0, world.utc());
        Rotation held = frames.getTOD(IERSConventions.IERS_2010, true)
                .getStaticTransformTo(world.inertial(), epoch)
                .getRotation();
        requireSame(
                read("tod-epoch.oem").trajectory(),
                "ref.oem",
                (r, v) -> new PVCoordinates(held.applyTo(r), held.applyTo(v)),
                0.001);
        Trajectory teme = read("sp3-TEME.sp3").trajectory();
        assertThat(teme.at(teme.startS())
                        .getPosition()
                        .distance(frames.getTEME()
                                .getStaticTransformTo(world.inertial(), world.date(teme.startS()))
                                .transformPosition(new Vector3D(6778e3, 0, 0))))
                .isLessThan(0.001);
    }

    @Test
    void aLabelThatLeavesTheFrameOpenIsRefusedUntilTheUserSays() throws IOException {
        assertThatThrownBy(() -> read("sp3-ECI.sp3")).hasMessageContaining("its frame ECI");
        OrbitOptions gcrf = new OrbitOptions(null, OrbitFrame.GCRF, null);
        requireSame(
                OrbitFile.read(CASES.resolve("sp3-ECI.sp3"), gcrf, world).trajectory(),
                "ref.oem",
                PVCoordinates::new,
                0.005);
        assertThatThrownBy(() -> OrbitFile.read(CASES.resolve("sp3-TEME.sp3"), gcrf, world))
                .hasMessageContaining("its frame is TEME, but GCRF was given");
        assertThatThrownBy(
                        () -> OrbitFile.read(CASES.resolve("moon-TOD.oem"), OrbitOptions.NONE, world.about(Body.MOON)))
                .hasMessageContaining("TOD belongs to the Earth");
    }

    @Test
    void aRunMayStartAtAUseableTimeBetweenSamples() throws IOException {
        JsonNode summary =
                fly("truth.orbit.file=" + CASES.resolve("useable-offgrid.oem"), "start=2015-12-05T12:02:10Z");
        assertThat(Cli.number(summary, "timing.frames")).isEqualTo(1540 / 30 + 1);
        assertThat(Cli.number(summary, "data.truth_orbit.interpolation.max_m")).isBetween(1e-6, 1e-3);
    }

    @Test
    void aBurnWithinASegmentIsNamedAndItsErrorIsOwned() throws IOException {
        String[] lines = Files.readString(CASES.resolve("burn-ref.oem")).split("\n");
        Path file = Files.writeString(
                temp.resolve("burn.csv"),
                "utc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n"
                        + Stream.of(lines)
                                .filter(line -> line.matches("2015.{12}:00\\.000 .*"))
                                .map(line -> line.replace(' ', ','))
                                .collect(Collectors.joining("\n")));
        JsonNode summary = fly("truth.orbit.file=" + file, "truth.orbit.frame=GCRF");
        // 10 m/s in the middle of 60 s puts a smooth curve out by 10 * 60 / 8.
        assertThat(Cli.number(summary, "data.truth_orbit.interpolation.max_m")).isCloseTo(75, within(5.0));
        assertThat(summary.at("/data/truth_orbit/interpolation/changes/0/delta_v_m_s")
                        .asDouble())
                .isCloseTo(10, within(0.05));
        assertThat(Files.readString(temp.resolve("run/report.html")))
                .contains("m/s in the 60 s from 2015-12-05T12:15:00Z");
        assertThat(new Interpolation(14, 75, 900, List.of()).concerns(100))
                .singleElement()
                .asString()
                .contains("rivals the result");
        assertThat(new Interpolation(1, 5, 900, List.of()).concerns(100)).isEmpty();
    }

    @Test
    void aJumpBetweenSegmentsIsNamed() {
        assertThat(whole(read("join-1s.oem")).changes())
                .singleElement()
                .satisfies(
                        change -> assertThat(change.describe()).isEqualTo("a jump of 0.500 m at 2015-12-05T12:15:30Z"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eccentric-coarse.oem", "positions-only.oem"})
    void halfTheSamplesGiveTheOthersWithinTheStatedError(String name) throws IOException {
        List<String> lines = Files.readAllLines(CASES.resolve(name));
        OrbitFile all = read(name);
        assertThat(whole(all).maxM()).isLessThan(0.5);
        assertThat(whole(all).changes()).isEmpty();
        OrbitFile half = OrbitFile.read(
                Files.write(
                        temp.resolve(name),
                        lines.stream()
                                .filter(line -> !line.matches("2020.{10}(\\d[13579]|[135]0):00\\.000 .*")
                                        || (name.startsWith("pos") && line.matches("2020.{11}0.*")))
                                .toList()),
                OrbitOptions.NONE,
                world);
        assertThat(all.trajectory().arcs().get(0).stream()
                        .filter(knot ->
                                half.gapWithin(knot.timeS(), knot.timeS()).isEmpty()))
                .hasSizeGreaterThan(50)
                .allSatisfy(knot -> assertThat(
                                half.trajectory().at(knot.timeS()).getPosition().distance(knot.position()))
                        .isLessThan(whole(half).maxM()));
    }

    @Test
    void aCsvOfPositionsNeedsItsFrameAndTimeScale() throws IOException {
        Path file = Files.writeString(
                temp.resolve("orbit.csv"),
                "Time;X (m);Y (m);Z (m)\n"
                        + states("ref.oem").stream()
                                .map(knot -> world.date(knot.timeS())
                                                .toString(world.context()
                                                        .getTimeScales()
                                                        .getTAI()) + ";"
                                        + Arrays.stream(knot.position().toArray())
                                                .mapToObj(x ->
                                                        Decimals.fixed(x, 4).replace('.', ','))
                                                .collect(Collectors.joining(";")))
                                .collect(Collectors.joining("\n")));
        assertThatThrownBy(() -> OrbitFile.read(file, new OrbitOptions(null, OrbitFrame.GCRF, null), world))
                .hasMessageContaining("truth.orbit.time_scale");
        assertThatThrownBy(() -> OrbitFile.read(file, new OrbitOptions(null, null, TimeSystem.TAI), world))
                .hasMessageContaining("truth.orbit.frame");
        requireSame(
                OrbitFile.read(file, new OrbitOptions(null, OrbitFrame.GCRF, TimeSystem.TAI), world)
                        .trajectory(),
                "ref.oem",
                PVCoordinates::new,
                0.001);
    }

    @Test
    void aCsvMaySayUtcInItsHeaderOrInItsTimes() throws IOException {
        List<String> rows = Files.readAllLines(CASES.resolve("frame-ICRF3.oem")).stream()
                .filter(line -> line.startsWith("2015"))
                .map(line -> line.replace(' ', ','))
                .toList();
        String columns = ",x (km),y (km),z (km),vx (km/sec),vy (km/sec),vz (km/sec)\n";
        Path named = Files.writeString(temp.resolve("a.csv"), "Time (UTCG)" + columns + String.join("\n", rows));
        requireSame(
                OrbitFile.read(named, new OrbitOptions(null, OrbitFrame.GCRF, null), world)
                        .trajectory(),
                "ref.oem",
                PVCoordinates::new,
                0.001);
        Path marked = Files.writeString(
                temp.resolve("b.csv"),
                "time" + columns + String.join("\n", rows).replace(":00.000,", ":00Z,"));
        assertThatThrownBy(() -> OrbitFile.read(marked, new OrbitOptions(null, OrbitFrame.GCRF, TimeSystem.TAI), world))
                .hasMessageContaining("is UTC, but TAI was given");
    }

    @Test
    void xmlMayHaveANamespaceAndMetres() throws IOException {
        String xml = Files.readString(CASES.resolve("ndm.xml"))
                .replaceAll("<(/?)(\\w)", "<$1c:$2")
                .replace("<c:ndm ", "<c:ndm xmlns:c=\"urn:ccsds:schema:ndmxml\" ");
        Path metres = Files.writeString(
                temp.resolve("m.xml"), xml.replaceAll("units=\"km(/s)?\">([^<]*)", "units=\"m$1\">$2e3"));
        requireSame(
                OrbitFile.read(metres, OrbitOptions.NONE, world).trajectory(), "ref.oem", PVCoordinates::new, 0.001);
        Path feet = Files.writeString(temp.resolve("ft.xml"), xml.replace("\"km\"", "\"ft\""));
        assertThatThrownBy(() -> OrbitFile.read(feet, OrbitOptions.NONE, world)).hasMessageContaining("are in ft");
    }

    private JsonNode fly(String... assignments) throws IOException {
        return Cli.fly(Files.writeString(temp.resolve("s.yaml"), "name: case"), temp.resolve("run"), assignments);
    }

    private OrbitFile read(String name) {
        return OrbitFile.read(CASES.resolve(name), OrbitOptions.NONE, world);
    }

    private static Interpolation whole(OrbitFile file) {
        return file.over(file.trajectory().startS(), file.trajectory().endS());
    }

    private List<Trajectory.Knot> states(String reference) throws IOException {
        return OwnOem.read(CASES.resolve(reference), world).orElseThrow().arcs().get(0);
    }

    /** The velocity at the instant of the burn may be that of either side. */
    private void requireSame(
            Trajectory orbit, String reference, BiFunction<Vector3D, Vector3D, PVCoordinates> turn, double toleranceM)
            throws IOException {
        assertThat(states(reference).stream()
                        .filter(knot -> knot.timeS() >= orbit.startS() && knot.timeS() <= orbit.endS()))
                .hasSizeGreaterThan(150)
                .allSatisfy(knot -> {
                    PVCoordinates expected = turn.apply(knot.position(), knot.velocity());
                    assertThat(orbit.at(knot.timeS()).getPosition().distance(expected.getPosition()))
                            .isLessThan(toleranceM);
                    if (!world.utc(knot.timeS()).endsWith("12:15:30Z")) {
                        assertThat(orbit.at(knot.timeS()).getVelocity().distance(expected.getVelocity()))
                                .isLessThan(0.002);
                    }
                });
    }
}
