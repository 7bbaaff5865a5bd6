package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;

class GravityEvalTest {
    private static final List<String> TENSOR = List.of("xx_e", "yy_e", "zz_e", "xy_e", "xz_e", "yz_e");

    @TempDir
    Path temp;

    @Test
    void matchesCharmsTensors() throws IOException {
        Path points = Cli.reference("reference/tensor_EGM2008_120.csv");
        List<CSVRecord> expected = parse(Files.readString(points));
        List<CSVRecord> actual = eval(Cli.reference("gravity/EGM2008_120.gfc.gz"), points);
        assertThat(actual).hasSize(60);
        for (int i = 0; i < expected.size(); i++) {
            for (String column : TENSOR) {
                assertThat(value(actual.get(i), column)).isCloseTo(value(expected.get(i), column), within(1e-8));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"potential", "gravitation"})
    void matchesIcgemsGridsPolesIncluded(String grid) throws IOException {
        String table = InputFile.text(Cli.reference("gravity/egm96_360.txt.gz"), 20);
        Path model = Files.writeString(
                temp.resolve("egm96.txt"), "3.986004415e14 6378136.3" + table.substring(table.indexOf('\n')));
        List<double[]> rows = Files.readAllLines(Cli.reference("reference/icgem_" + grid + "_EGM96.gdf")).stream()
                .dropWhile(line -> !line.startsWith("end_of_head"))
                .skip(1)
                .map(line -> Arrays.stream(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        OneAxisEllipsoid ellipsoid = World.builtin().ellipsoid();
        List<CSVRecord> actual = eval(
                model,
                points(rows.stream()
                        .map(row -> ellipsoid.transform(
                                new GeodeticPoint(Math.toRadians(row[1]), Math.toRadians(row[0]), 0)))));
        assertThat(actual).hasSize(703);
        for (int i = 0; i < rows.size(); i++) {
            CSVRecord row = actual.get(i);
            double value = grid.equals("potential")
                    ? value(row, "potential_m2_s2")
                    : 1e5 * new Vector3D(value(row, "ax_m_s2"), value(row, "ay_m_s2"), value(row, "az_m_s2")).getNorm();
            assertThat(value / rows.get(i)[2]).isCloseTo(1, within(1e-10));
        }
    }

    @Test
    void theBuiltinFieldIsWithinTenMillieotvosOfEgm96() throws IOException {
        Random random = new Random(1);
        List<Vector3D> ups = Stream.generate(() ->
                        new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize())
                .limit(2000)
                .toList();
        Path points = points(ups.stream().map(up -> up.scalarMultiply(6678137)));
        List<CSVRecord> builtin = eval("builtin", points);
        List<CSVRecord> egm96 = eval(Cli.reference("gravity/egm96_360.txt.gz"), points);
        double meanSquare = IntStream.range(0, ups.size())
                .mapToDouble(
                        i -> Math.pow(vertical(builtin.get(i), ups.get(i)) - vertical(egm96.get(i), ups.get(i)), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isLessThan(0.010);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GGM05S.gfc.gz", "eigen-6s.gfc.gz"})
    void otherRealModelsLoad(String name) throws IOException {
        Path points = Cli.ROOT.resolve("config/points.csv");
        assertThat(value(eval(Cli.reference("gravity/" + name), points).get(0), "xx_e"))
                .isCloseTo(value(eval("builtin", points).get(0), "xx_e"), within(0.1));
    }

    @Test
    void readsPointsAsASpreadsheetSavesThem() throws IOException {
        Path clean = Files.writeString(temp.resolve("clean.csv"), "x_m,y_m,z_m\n7000000.5,0,-2.25\n");
        Path saved = Files.writeString(
                temp.resolve("saved.csv"),
                "\uFEFFMy points\r\nname;Z_M;y_m;x_m\r\n;;;\r\n\"a;b\";-2,25;0;7000000,5\r\n");
        assertThat(Cli.run("gravity", "eval", "builtin", "--points", saved).succeeded())
                .isEqualTo(Cli.run("gravity", "eval", "builtin", "--points", clean));
    }

    @Test
    void refusesBadPointsAndDegrees() throws IOException {
        Path file = Files.writeString(temp.resolve("p.csv"), "x_m,y_m,z_m\n7e6,0,0\n\n7e6,abc,0\n");
        Cli.run("gravity", "eval", "builtin", "--points", file).refused("p.csv:4", "y_m is 'abc'");
        Cli.run(
                        "gravity",
                        "eval",
                        "builtin",
                        "--points",
                        Files.writeString(temp.resolve("q.csv"), "x_m,y_m,z_m\n#VALUE!,0,0\n"))
                .refused("q.csv:2");
        Cli.run("gravity", "eval", "builtin", "--degree", 400, "--points", file).refused("ends at degree 360");
        Cli.run("gravity", "eval", "builtin", "--points", Files.writeString(file, "x_m,y_m,z_m\n7000,0,0\n"))
                .refused("p.csv:2", "in metres");
    }

    private Path points(Stream<Vector3D> positions) throws IOException {
        return Files.writeString(
                temp.resolve("points.csv"),
                positions
                        .map(at -> at.getX() + "," + at.getY() + "," + at.getZ())
                        .collect(Collectors.joining("\n", "x_m,y_m,z_m\n", "\n")));
    }

    private static double vertical(CSVRecord row, Vector3D up) {
        return Arrays.stream(GradientComponent.values())
                .mapToDouble(c -> (c.row() == c.column() ? 1 : 2)
                        * up.toArray()[c.row()]
                        * up.toArray()[c.column()]
                        * value(row, TENSOR.get(c.ordinal())))
                .sum();
    }

    private static List<CSVRecord> eval(Object model, Path points) throws IOException {
        return parse(Cli.run("gravity", "eval", model, "--points", points)
                .succeeded()
                .out());
    }

    private static List<CSVRecord> parse(String csv) throws IOException {
        return CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords();
    }

    private static double value(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
