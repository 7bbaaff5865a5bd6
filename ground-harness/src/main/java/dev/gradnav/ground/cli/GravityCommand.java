package dev.gradnav.ground.cli;

import dev.gradnav.flight.aiding.gradient.fix.Fix;
import dev.gradnav.flight.aiding.gradient.fix.PositionFix;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.ground.format.CsvTable;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.measurement.GoceGradients;
import dev.gradnav.ground.measurement.MeasurementCsv;
import dev.gradnav.ground.setup.FlightTables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gradnav gravity}. */
@Command(
        name = "gravity",
        description = "Evaluate a gravity model, or find where a gradient was measured.",
        footer = {"%nExample:", "  gradnav gravity eval builtin --degree 120 --points config/points.csv"})
final class GravityCommand {
    private static final List<String> POSITION = List.of("x_m", "y_m", "z_m");
    private static final List<String> TENSOR = MeasurementCsv.TENSOR;
    private static final List<String> FIX = List.of("x_m", "y_m", "z_m", "sigma_m", "chi_square", "quality");

    /** Deeper than this, as a share of the reference radius, the series means nothing and the unit is likely wrong. */
    private static final double DEEPEST = 0.9;

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Command(
            name = "eval",
            description = "Print potential, acceleration and gradient tensor at body-fixed points, as CSV.",
            footer = {"%nExample:", "  gradnav gravity eval builtin --degree 120 --points config/points.csv"})
    int eval(
            @Mixin ModelOptions options,
            @Option(
                            names = "--points",
                            paramLabel = "POINTS.csv",
                            required = true,
                            description = "A CSV with the columns x_m, y_m and z_m.")
                    Path file) {
        GravityModel model = options.load(gradnav.operator());
        List<Vector3D> points = new ArrayList<>();
        CsvTable.read(file, POSITION, row -> points.add(outside(model, row)));
        GravityKernel kernel = GravityKernel.of(model);
        FieldPoint field = new FieldPoint();
        print(POSITION.stream(), Stream.of("potential_m2_s2", "ax_m_s2", "ay_m_s2", "az_m_s2"), TENSOR.stream());
        for (Vector3D at : points) {
            kernel.evaluate(at.getX(), at.getY(), at.getZ(), field);
            print(
                    numbers(
                            at.getX(),
                            at.getY(),
                            at.getZ(),
                            field.potential(),
                            field.acceleration(0),
                            field.acceleration(1),
                            field.acceleration(2)),
                    Arrays.stream(GradientComponent.values())
                            .map(c -> Decimals.exact(field.tensor(c.row(), c.column()) / FieldPoint.EOTVOS)));
        }
        return 0;
    }

    @Command(
            name = "fix",
            description = "Print the body-fixed position at which each gradient tensor was measured, as"
                    + " CSV. It needs no guess.",
            footer = {
                "%nExample:",
                "  gradnav gravity eval builtin --points config/points.csv > tensors.csv",
                "  gradnav gravity fix builtin --tensors tensors.csv --noise-e 0.001"
            })
    int fix(
            @Mixin ModelOptions options,
            @Option(
                            names = "--tensors",
                            paramLabel = "TENSORS.csv",
                            required = true,
                            description =
                                    "A CSV with the columns xx_e to yz_e, in body-fixed axes; or GOCE's EGG_TRF_2.")
                    Path file,
            @Option(
                            names = "--noise-e",
                            paramLabel = "E",
                            defaultValue = "0.1",
                            description = "One sigma of each component. Default: ${DEFAULT-VALUE}.")
                    double noiseE) {
        Converters.requireWithin("--noise-e", noiseE, 1e-9, 1e4);

        PositionFix solver = new PositionFix(new RotatingField(
                options.load(gradnav.operator()),
                BodyRotation.tabulate(0, 0, 0, timeS -> new Matrix3().setDiagonal(1))));
        if (InputFile.isXml(file)) {
            List<GoceGradients.Located> samples = GoceGradients.readLocal(file);
            print(FIX.stream(), Stream.of("gps_s", "miss_m"));
            for (GoceGradients.Located sample : samples) {
                Vector3 stated = FlightTables.vector(sample.position());
                Optional<Fix> fix = solve(
                        solver,
                        sample.valuesE(),
                        noiseE,
                        new Vector3().set(stated).normalize());
                print(
                        cells(fix),
                        numbers(sample.timeS()),
                        Stream.of(fix.map(found -> Decimals.exact(
                                        stated.addScaled(-1, found.position()).norm()))
                                .orElse("")));
            }
            return 0;
        }
        List<List<Double>> tensors = new ArrayList<>();
        CsvTable.read(
                file,
                TENSOR,
                row -> tensors.add(TENSOR.stream().map(row::number).toList()));
        print(FIX.stream());
        tensors.forEach(tensor -> print(cells(solve(solver, tensor, noiseE, new Vector3()))));
        return 0;
    }

    /** Empty if nothing fits, as when a component is flagged. */
    private static Optional<Fix> solve(PositionFix solver, List<Double> valuesE, double noiseE, Vector3 roughlyUp) {
        Arrays.stream(GradientComponent.values()).forEach(c -> solver.set(c, valuesE.get(c.ordinal()), noiseE));
        return Optional.of(solver)
                .filter(unused -> valuesE.stream().allMatch(Double::isFinite))
                .map(unused -> solver.solve(0, new Matrix3().setDiagonal(1), roughlyUp))
                .filter(fix -> fix.quality() != Fix.Quality.NO_FIT);
    }

    private static Stream<String> cells(Optional<Fix> found) {
        return found.map(fix -> Stream.concat(
                        numbers(
                                fix.position().x(),
                                fix.position().y(),
                                fix.position().z(),
                                fix.sigmaM(),
                                fix.chiSquare()),
                        Stream.of(Field.label(fix.quality()))))
                .orElseGet(() -> Stream.of("", "", "", "", "", Field.label(Fix.Quality.NO_FIT)));
    }

    private static Vector3D outside(GravityModel model, CsvTable.Row row) {
        Vector3D point = new Vector3D(row.numbers(POSITION));
        if (point.getNorm() < DEEPEST * model.radiusM() || Double.isInfinite(point.getNorm())) {
            throw row.error("the point is " + Decimals.significant(point.getNorm(), 4)
                    + " m from the centre of a body of radius " + Decimals.exact(model.radiusM())
                    + " m; give a point outside it, in metres");
        }
        return point;
    }

    private static Stream<String> numbers(double... values) {
        return Arrays.stream(values).mapToObj(Decimals::exact);
    }

    private void print(Stream<?>... cells) {
        gradnav.out()
                .print(Arrays.stream(cells)
                        .flatMap(part -> part.map(String::valueOf))
                        .collect(Collectors.joining(",", "", "\n")));
    }
}
