package dev.gradnav.ground.bench;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.sim.environment.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ParameterDriver;

/** The gradient measurements for Orekit's filter, differenced or with parameters for their errors. */
final class OrekitGradients {
    private static final int COUNT = GradientComponent.COUNT;
    private static final double BIAS_E = 1e4;

    /** As in the augmented filter. */
    private static final double PERIODIC_ORBITS = 2;

    /** One sample, with the rotation from instrument to inertial axes. */
    record Reading(AbsoluteDate date, Rotation attitude, List<Double> valuesE) {}

    private static final class Modelled {
        final double[] valuesE = new double[COUNT];
        final double[][] byPosition = new double[COUNT][];
    }

    final OrekitField field;

    private final Upload upload;
    private final World world;
    private final OrekitForces forces;
    private final OrekitRetrace retrace;
    private final double[] sigmasE = new double[COUNT];
    private final List<ParameterDriver> parameters = new ArrayList<>();

    OrekitGradients(Upload upload, World world, OrekitForces forces, double stepS) {
        this.upload = upload;
        this.world = world;
        this.forces = forces;
        retrace = new OrekitRetrace(forces, upload.gravity().gm(), stepS);
        field = new OrekitField(upload.gravity().truncatedTo(upload.filter().gradientDegree()), world.bodyFixed());
        boolean differenced = upload.filter().kind() == FilterKind.DIFFERENCED;
        double omitted = Math.pow(upload.omittedGradientE(), 2);
        Arrays.setAll(
                sigmasE,
                i -> Math.sqrt(
                        differenced
                                ? upload.differenceVarianceE2(i) + 2 * omitted
                                : Math.pow(upload.sensors().gradientNoiseE().get(i), 2) + omitted));
        for (int i = 0; i < COUNT && !differenced; i++) {
            double periodicE = upload.sensors().periodicAmplitudeE().get(i) / Math.sqrt(2);
            for (double sigma :
                    new double[] {BIAS_E, upload.errors().driftsEPerS().get(i), periodicE, periodicE}) {
                ParameterDriver parameter = new ParameterDriver(
                        "error " + parameters.size(), 0, sigma, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                parameter.setSelected(true);
                parameters.add(parameter);
            }
        }
    }

    /** For each component a bias, a drift, and a cosine and a sine term. Each has its first sigma as its scale. */
    List<ParameterDriver> parameters() {
        return parameters;
    }

    /**
     * Orekit's parameters cannot fade. So the periodic ones are counted in units that do, and their noise grows to
     * match.
     */
    RealMatrix parameterNoise(AbsoluteDate from, AbsoluteDate to) {
        double growth = Math.pow(fading(to), -2) - Math.pow(fading(from), -2);
        return MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, parameters.size())
                .mapToDouble(
                        k -> k % 4 < 2 ? 0 : growth * Math.pow(parameters.get(k).getScale(), 2))
                .toArray());
    }

    OrekitFrame.Part direct(Reading reading) {
        return part(i -> reading.valuesE().get(i), (state, rows) -> {
            Modelled model = model(state.getPosition(), reading);
            double elapsedS = elapsedS(reading.date());
            SinCos phase = FastMath.sinCos(2 * Math.PI * elapsedS / upload.orbitPeriodS());
            double[] derivatives = {
                1, elapsedS, fading(reading.date()) * phase.cos(), fading(reading.date()) * phase.sin()
            };
            for (int i = 0; i < COUNT; i++) {
                rows.add(model.valuesE[i], Arrays.copyOf(model.byPosition[i], 6));
                for (int k = 0; k < derivatives.length; k++) {
                    rows.depend(parameters.get(derivatives.length * i + k), derivatives[k]);
                }
            }
        });
    }

    OrekitFrame.Part difference(Reading newer, Reading older) {
        return part(i -> newer.valuesE().get(i) - older.valuesE().get(i), (state, rows) -> {
            OrekitRetrace.Earlier earlier = retrace.to(older.date(), state);
            Modelled now = model(state.getPosition(), newer);
            Modelled then = model(earlier.position(), older);
            for (int i = 0; i < COUNT; i++) {
                double[] byState = earlier.byState().preMultiply(then.byPosition[i]);
                for (int k = 0; k < byState.length; k++) {
                    byState[k] = (k < 3 ? now.byPosition[i][k] : 0) - byState[k];
                }
                rows.add(now.valuesE[i] - then.valuesE[i], byState);
            }
        });
    }

    private OrekitFrame.Part part(IntToDoubleFunction observed, BiConsumer<SpacecraftState, OrekitFrame.Rows> model) {
        return new OrekitFrame.Part() {
            @Override
            public double[] observed() {
                return IntStream.range(0, COUNT).mapToDouble(observed).toArray();
            }

            @Override
            public double[] sigmas() {
                return sigmasE;
            }

            @Override
            public void model(SpacecraftState state, OrekitFrame.Rows rows) {
                model.accept(state, rows);
            }
        };
    }

    /** The whole field's tensor, with the central term's derivatives. */
    private Modelled model(Vector3D position, Reading reading) {
        Rotation toFixed = forces.toFixed(reading.date());
        double[][] tensor =
                OrekitField.inAxes(toFixed.applyTo(reading.attitude()), field.tensor(toFixed.applyTo(position)));
        double[] up = reading.attitude().applyInverseTo(position.normalize()).toArray();
        double scale = upload.gravity().gm() / Math.pow(position.getNormSq(), 2) / FieldPoint.EOTVOS;
        Modelled result = new Modelled();
        for (GradientComponent component : GradientComponent.values()) {
            int i = component.row();
            int j = component.column();
            double[] slope = new Vector3D((i == j ? 3 : 0) - 15 * up[i] * up[j], new Vector3D(up)).toArray();
            slope[i] += 3 * up[j];
            slope[j] += 3 * up[i];
            result.valuesE[component.ordinal()] = tensor[i][j] / FieldPoint.EOTVOS;
            result.byPosition[component.ordinal()] = reading.attitude()
                    .applyTo(new Vector3D(slope))
                    .scalarMultiply(scale)
                    .toArray();
        }
        return result;
    }

    private double fading(AbsoluteDate date) {
        return Math.exp(-elapsedS(date) / (PERIODIC_ORBITS * upload.orbitPeriodS()));
    }

    private double elapsedS(AbsoluteDate date) {
        return world.gpsSeconds(date) - upload.schedule().startS();
    }
}
