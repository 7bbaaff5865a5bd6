package dev.gradnav.ground.cli;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.gravity.GravityKernel;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.GravityFile;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.PointsFile;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.World;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav gravity}. */
@Command(name = "gravity", description = "Work with gravity models.", subcommands = GravityCommand.Eval.class)
final class GravityCommand {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    /** {@code gradnav gravity eval}. */
    @Command(
            name = "eval",
            description = "Print potential, acceleration and gradient tensor at body-fixed points, as CSV.",
            footer = {"%nExample:", "  gradnav gravity eval builtin --degree 120 --points config/points.csv"})
    static final class Eval implements Callable<Integer> {
        private static final String HEADER =
                "x_m,y_m,z_m,potential_m2_s2,ax_m_s2,ay_m_s2,az_m_s2,xx_e,yy_e,zz_e,xy_e,xz_e,yz_e";

        /**
         * Deeper than this, as a share of the reference radius, the series means nothing and the unit is likely wrong.
         */
        private static final double DEEPEST = 0.9;

        @CommandLine.ParentCommand
        private GravityCommand parent;

        @Parameters(paramLabel = "MODEL", description = "A gravity model file, plain or gzipped, or builtin.")
        private String modelName;

        @Option(names = "--degree", paramLabel = "N", description = "The degree to go to. Default: the model's.")
        private @Nullable Integer degree;

        @Option(
                names = "--points",
                paramLabel = "POINTS.csv",
                required = true,
                description = "A CSV with the columns x_m, y_m and z_m.")
        private Path pointsFile;

        @Override
        public Integer call() {
            GravityModel model = model();
            List<PointsFile.Point> points = PointsFile.read(pointsFile);
            for (PointsFile.Point point : points) {
                double radiusM = point.position().getNorm();
                if (radiusM < DEEPEST * model.radiusM() || Double.isInfinite(radiusM)) {
                    throw new InputException(
                            pointsFile,
                            point.line(),
                            "the point is " + Decimals.significant(radiusM, 4)
                                    + " m from the centre of a body of radius " + Decimals.exact(model.radiusM())
                                    + " m; give a point outside it, in metres");
                }
            }
            GravityKernel kernel = GravityKernel.of(model);
            FieldPoint field = new FieldPoint();
            PrintWriter out = parent.gradnav.out();
            out.print(HEADER + "\n");
            for (PointsFile.Point point : points) {
                Vector3D at = point.position();
                kernel.evaluate(at.getX(), at.getY(), at.getZ(), field);
                DoubleStream vectors = DoubleStream.of(
                        at.getX(),
                        at.getY(),
                        at.getZ(),
                        field.potential(),
                        field.acceleration(0),
                        field.acceleration(1),
                        field.acceleration(2));
                DoubleStream tensor = Arrays.stream(GradientComponent.values())
                        .mapToDouble(c -> field.tensor(c.row(), c.column()) / FieldPoint.EOTVOS);
                out.print(DoubleStream.concat(vectors, tensor)
                        .mapToObj(Decimals::exact)
                        .collect(Collectors.joining(",", "", "\n")));
            }
            return 0;
        }

        private GravityModel model() {
            if (degree != null && (degree < 0 || degree > GravityModel.MAX_DEGREE)) {
                throw new InputException(
                        "--degree is " + degree + ", but must be from 0 to " + GravityModel.MAX_DEGREE);
            }
            if (modelName.equals("builtin")) {
                return BuiltinGravity.load().truncatedTo(degreeWithin(BuiltinGravity.DEGREE));
            }
            GravityFile file = new GravityFile(
                    Path.of(modelName),
                    degree == null ? GravityModel.MAX_DEGREE + 1 : degree,
                    World.builtin().context().getTimeScales().getTT());
            GravityModel model = file.model(degreeWithin(file.degree()), null);
            GravityFile.doubt(model)
                    .ifPresent(doubt -> parent.gradnav.operator().note(modelName + ": " + doubt));
            return model;
        }

        private int degreeWithin(int available) {
            if (degree == null && available > GravityModel.MAX_DEGREE) {
                throw new InputException(modelName + " goes past degree " + GravityModel.MAX_DEGREE
                        + ", the kernel's limit; give --degree");
            }
            if (degree != null && degree > available) {
                throw new InputException("--degree is " + degree + ", but " + modelName + " ends at degree " + available
                        + "; lower it, or give a fuller model");
            }
            return degree == null ? available : degree;
        }
    }
}
