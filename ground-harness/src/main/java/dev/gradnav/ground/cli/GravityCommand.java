package dev.gradnav.ground.cli;

import dev.gradnav.flight.fix.Fix;
import dev.gradnav.flight.fix.PositionFix;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.NumberTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gradnav gravity}. */
@Command(name = "gravity", description = "Work with gravity models.")
final class GravityCommand {
    private static final List<String> POSITION = List.of("x_m", "y_m", "z_m");
    private static final List<String> TENSOR = Arrays.stream(GradientComponent.values())
            .map(component -> Field.label(component) + "_e")
            .toList();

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
        List<Vector3D> points = NumberTable.read(file, POSITION).stream()
                .map(row -> outside(model, file, row))
                .toList();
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
                            description = "A CSV with the columns xx_e to yz_e, in body-fixed axes.")
                    Path file,
            @Option(
                            names = "--noise-e",
                            paramLabel = "E",
                            defaultValue = "0.1",
                            description = "One sigma of each component. Default: ${DEFAULT-VALUE}.")
                    double noiseE) {
        if (!(noiseE >= 1e-9 && noiseE <= 1e4)) {
            throw new InputException("--noise-e is " + noiseE + ", but must be from 1e-9 to 10000");
        }
        Matrix3 identity = new Matrix3().setDiagonal(1);
        PositionFix solver = new PositionFix(
                new RotatingField(options.load(gradnav.operator()), BodyRotation.tabulate(0, 0, 0, timeS -> identity)));
        List<NumberTable.Row> rows = NumberTable.read(file, TENSOR);
        print(POSITION.stream(), Stream.of("sigma_m", "chi_square", "quality"));
        for (NumberTable.Row row : rows) {
            Arrays.stream(GradientComponent.values())
                    .forEach(c -> solver.set(c, row.values().get(c.ordinal()), noiseE));
            Fix fix = solver.solve(0, identity, new Vector3());
            print(
                    fix.quality() == Fix.Quality.NO_FIT
                            ? Stream.of("", "", "", "", "")
                            : numbers(
                                    fix.position().x(),
                                    fix.position().y(),
                                    fix.position().z(),
                                    fix.sigmaM(),
                                    fix.chiSquare()),
                    Stream.of(Field.label(fix.quality())));
        }
        return 0;
    }

    private static Vector3D outside(GravityModel model, Path file, NumberTable.Row row) {
        Vector3D point = new Vector3D(
                row.values().get(0), row.values().get(1), row.values().get(2));
        if (point.getNorm() < DEEPEST * model.radiusM() || Double.isInfinite(point.getNorm())) {
            throw new InputException(
                    file,
                    row.line(),
                    "the point is " + Decimals.significant(point.getNorm(), 4)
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
