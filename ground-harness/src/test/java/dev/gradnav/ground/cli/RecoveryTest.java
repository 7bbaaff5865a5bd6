package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.TruthPropagator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DirectoryCrawler;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.LazyLoadedGravityFields;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.time.AbsoluteDate;

class RecoveryTest {
    private static final int DEGREE = 8;
    private static final World UNIFORM = World.builtin().turning(EarthRotation.UNIFORM);

    @TempDir
    static Path temp;

    @Test
    void theClosedLoopGivesBackItsFieldFromATrackThatRepeats() throws IOException {
        JsonNode summary = loop("exact", "--acceleration-m-s2", "1e-6");
        assertThat(Cli.number(summary, "geoid.difference_m")).isLessThan(1e-4);
        assertThat(Cli.number(summary, "residual_rms_m2_s2")).isLessThan(1e-4);

        Trajectory orbit = OrbitFile.read(temp.resolve("exact/orbit.oem"), OrbitOptions.NONE, UNIFORM)
                .trajectory();
        double nodeS = orbit.endS()
                - orbit.at(orbit.endS()).getPosition().getZ()
                        / orbit.at(orbit.endS()).getVelocity().getZ();
        assertThat(fixed(orbit, nodeS).distance(fixed(orbit, orbit.startS()))).isLessThan(5e3);

        Cli.run("recover", temp.resolve("exact/orbit.oem"), "--degree", DEGREE, "--out", temp.resolve("unmeasured"))
                .succeeded();
        assertThat(Cli.number(Cli.summary(temp.resolve("unmeasured")), "residual_rms_m2_s2"))
                .isGreaterThan(0.1);
    }

    /** The direct solution has a column for each coefficient from Orekit's field, and one for the constant. */
    @Test
    void withNoiseItAgreesWithDirectLeastSquaresAndOrekitReadsIt() throws IOException {
        loop("noisy", "--velocity-error-m-s", "1e-3", "--position-error-m", "0.01");
        LazyLoadedGravityFields files = new LazyLoadedGravityFields(
                crawling(temp.resolve("noisy")),
                UNIFORM.context().getTimeScales().getTT());
        files.addPotentialCoefficientsReader(new ICGEMFormatReader(
                "field.gfc", false, UNIFORM.context().getTimeScales().getTT()));
        NormalizedSphericalHarmonicsProvider read = files.getNormalizedProvider(DEGREE, DEGREE);
        List<Trajectory.Knot> knots = OrbitFile.read(temp.resolve("noisy/orbit.oem"), OrbitOptions.NONE, UNIFORM)
                .trajectory()
                .arcs()
                .get(0);

        List<int[]> terms = IntStream.rangeClosed(2, DEGREE)
                .boxed()
                .flatMap(n -> IntStream.rangeClosed(-n, n).mapToObj(m -> new int[] {n, m}))
                .toList();

        RealMatrix design = design(knots, terms, read);
        RealVector energies = new ArrayRealVector(knots.stream()
                .mapToDouble(knot -> knot.velocity().getNormSq() / 2
                        - UNIFORM.spinRadS()
                                * knot.position().crossProduct(knot.velocity()).getZ()
                        - read.getMu() / knot.position().getNorm())
                .toArray());
        RealVector direct =
                new QRDecomposition(design).getSolver().solve(energies).mapMultiply(1e-6);
        double noise =
                energies.subtract(design.operate(direct.mapMultiply(1e6))).getNorm()
                        / Math.sqrt(knots.size() - terms.size() - 1);
        RealMatrix covariance =
                MatrixUtils.inverse(design.transposeMultiply(design)).scalarMultiply(1e-12 * noise * noise);

        NormalizedSphericalHarmonicsProvider.NormalizedSphericalHarmonics found =
                read.onDate(AbsoluteDate.ARBITRARY_EPOCH);
        for (int j = 0; j < terms.size(); j++) {
            int[] term = terms.get(j);
            assertThat(
                            term[1] < 0
                                    ? found.getNormalizedSnm(term[0], -term[1])
                                    : found.getNormalizedCnm(term[0], term[1]))
                    .isCloseTo(direct.getEntry(j), within(0.01 * Math.sqrt(covariance.getEntry(j, j))));
        }
        assertThat(Cli.number(Cli.summary(temp.resolve("noisy")), "geoid.formal_error_m"))
                .isCloseTo(
                        read.getAe()
                                * Math.sqrt(covariance
                                        .getSubMatrix(0, terms.size() - 1, 0, terms.size() - 1)
                                        .getTrace()),
                        withinPercentage(5));
    }

    @Test
    void kaulasRuleTamesANoisyField() throws IOException {
        String[] noisy = {"--velocity-error-m-s", "0.1"};
        assertThat(Cli.number(loop("held", noisy[0], noisy[1], "--kaula"), "geoid.difference_m"))
                .isLessThan(0.9 * Cli.number(loop("free", noisy), "geoid.difference_m"));
    }

    @Test
    void gapsAndOverlapsMakeArcs() throws IOException {
        loop("whole");
        List<String> lines = new ArrayList<>(Files.readAllLines(temp.resolve("whole/orbit.oem")));
        lines.subList(1000, 1200).clear();
        Path holed = Files.write(temp.resolve("holed.oem"), lines);
        Cli.run("recover", holed, holed, "--degree", DEGREE, "--out", temp.resolve("holed"))
                .succeeded();
        JsonNode summary = Cli.summary(temp.resolve("holed"));
        assertThat(Cli.number(summary, "samples.arcs")).isEqualTo(2);
        assertThat(Cli.number(summary, "samples.used")).isEqualTo(Cli.number(summary, "samples.read") / 2);
        assertThat(Cli.number(summary, "geoid.difference_m")).isLessThan(1e-4);

        Cli.run("recover", holed, "--degree", 60, "--out", temp.resolve("holed"))
                .refused("covers too little for degree 60, and would support degree");
        assertThat(temp.resolve("holed/field.gfc")).exists();
        assertThat(Cli.run("recover", holed, "--degree", DEGREE, "--max-iterations", 1, "--out", temp.resolve("holed"))
                        .status())
                .isEqualTo(3);
        assertThat(temp.resolve("holed/field.gfc")).doesNotExist();
    }

    @Test
    void aBadSampleIsCutOutAndNamed() throws IOException {
        loop("spiked");
        List<String> lines = new ArrayList<>(Files.readAllLines(temp.resolve("spiked/orbit.oem")));
        String[] cells = lines.get(2000).split(" ");
        cells[4] = Decimals.fixed(Double.parseDouble(cells[4]) + 1e-4, 12);
        lines.set(2000, String.join(" ", cells));
        Cli.run(
                        "recover",
                        Files.write(temp.resolve("spiked.oem"), lines),
                        "--degree",
                        DEGREE,
                        "--out",
                        temp.resolve("spiked"))
                .succeeded();
        JsonNode summary = Cli.summary(temp.resolve("spiked"));
        assertThat(summary.at("/samples/jumps").toString()).isEqualTo("[\"" + cells[0].substring(0, 19) + "Z\"]");
        assertThat(Cli.number(summary, "geoid.difference_m")).isLessThan(1e-4);
    }

    /** The values are those of EGM2008. */
    @Test
    void graceFoGivesTheLowDegrees() throws IOException {
        JsonNode summary = graceFo("--degree", 16);
        assertThat(Cli.number(summary, "low_degree.c20.value")).isCloseTo(-4.84165e-4, withinPercentage(0.1));
        assertThat(Cli.number(summary, "low_degree.c22.value")).isCloseTo(2.43938e-6, withinPercentage(5));
        assertThat(Cli.number(summary, "low_degree.s22.value")).isCloseTo(-1.40027e-6, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--no-sun-and-moon", "--no-solid-tides"})
    void eachForceThatIsRemovedImprovesTheFitToARealOrbit(String without) throws IOException {
        Path field = Cli.reference("gravity/EGM2008_120.gfc.gz");
        assertThat(Cli.number(graceFo("--degree", 4, "--reference", field), "residual_rms_m2_s2"))
                .isLessThan(
                        0.9 * Cli.number(graceFo("--degree", 4, "--reference", field, without), "residual_rms_m2_s2"));
    }

    /** Each term is a degree and an order, which is negative for S. Its column is for a coefficient of 1e-6. */
    private static RealMatrix design(
            List<Trajectory.Knot> knots, List<int[]> terms, NormalizedSphericalHarmonicsProvider like) {
        List<Vector3D> points = knots.stream()
                .map(knot -> UNIFORM.inertialToFixed(knot.timeS()).applyTo(knot.position()))
                .toList();
        RealMatrix design = new Array2DRowRealMatrix(knots.size(), terms.size() + 1).scalarAdd(1);
        for (int j = 0; j < terms.size(); j++) {
            int[] term = terms.get(j);
            HolmesFeatherstoneAttractionModel unit = new HolmesFeatherstoneAttractionModel(
                    UNIFORM.bodyFixed(),
                    TruthPropagator.harmonics(new GravityModel(
                            like.getMu(),
                            like.getAe(),
                            DEGREE,
                            (n, m) -> n == term[0] && m == term[1] ? 1e-6 : 0,
                            (n, m) -> n == term[0] && m > 0 && m == -term[1] ? 1e-6 : 0)));
            design.setColumn(
                    j,
                    points.stream()
                            .mapToDouble(at -> unit.nonCentralPart(AbsoluteDate.ARBITRARY_EPOCH, at, like.getMu()))
                            .toArray());
        }
        return design;
    }

    private static JsonNode graceFo(Object... options) throws IOException {
        try (Stream<Path> orbits = Files.list(Cli.reference("orbits"))) {
            Cli.run(Stream.of(
                                    Stream.of(
                                            "recover",
                                            "--data",
                                            Cli.reference("orekit-data"),
                                            "--out",
                                            temp.resolve("grace")),
                                    orbits.filter(file -> file.toString().contains("GFZ")),
                                    Arrays.stream(options))
                            .flatMap(part -> part)
                            .toArray())
                    .succeeded();
        }
        return Cli.summary(temp.resolve("grace"));
    }

    private static JsonNode loop(String out, String... options) throws IOException {
        Cli.run(Stream.concat(
                                Stream.of(
                                        "closed-loop",
                                        "--degree",
                                        DEGREE,
                                        "--revolutions",
                                        31,
                                        "--days",
                                        2,
                                        "--step-s",
                                        30,
                                        "--out",
                                        temp.resolve(out)),
                                Arrays.stream(options))
                        .toArray())
                .succeeded();
        return Cli.summary(temp.resolve(out));
    }

    private static DataProvidersManager crawling(Path folder) {
        DataProvidersManager manager = new DataProvidersManager();
        manager.addProvider(new DirectoryCrawler(folder.toFile()));
        return manager;
    }

    private static Vector3D fixed(Trajectory orbit, double timeS) {
        return UNIFORM.inertialToFixed(timeS).applyTo(orbit.at(timeS).getPosition());
    }
}
