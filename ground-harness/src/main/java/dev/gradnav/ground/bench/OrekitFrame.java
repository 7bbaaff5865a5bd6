package dev.gradnav.ground.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orekit.estimation.measurements.AbstractMeasurement;
import org.orekit.estimation.measurements.EstimatedMeasurement;
import org.orekit.estimation.measurements.ObservableSatellite;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ParameterDriver;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * One frame's gradients and refraction angles, as one measurement for Orekit's filter. It shares no model with the
 * flight software.
 */
final class OrekitFrame extends AbstractMeasurement<OrekitFrame> {
    private static final ObservableSatellite SATELLITE = new ObservableSatellite(0);

    /** Some rows of the measurement. */
    interface Part {
        double[] observed();

        double[] sigmas();

        /** Models the rows at a state, and adds them. */
        void model(SpacecraftState state, Rows rows);
    }

    /** A measurement's model as it is built up. */
    static final class Rows {
        final List<Double> values = new ArrayList<>();
        final List<double[]> byState = new ArrayList<>();
        final IdentityHashMap<ParameterDriver, double[]> byParameter = new IdentityHashMap<>();

        void add(double value, double[] derivatives) {
            values.add(value);
            byState.add(derivatives);
        }

        /** Makes the last row depend linearly on a parameter. */
        void depend(ParameterDriver parameter, double derivative) {
            int row = values.size() - 1;
            values.set(row, values.get(row) + derivative * parameter.getValue());
            requireNonNull(byParameter.get(parameter))[row] = derivative;
        }
    }

    private final List<Part> parts;
    private @Nullable EstimatedMeasurement<OrekitFrame> modelled;

    OrekitFrame(AbsoluteDate date, List<Part> parts, List<ParameterDriver> parameters) {
        super(
                date,
                join(parts, Part::observed),
                join(parts, Part::sigmas),
                Arrays.stream(join(parts, Part::sigmas)).map(sigma -> 1).toArray(),
                List.of(SATELLITE));
        this.parts = parts;
        parameters.forEach(this::addParameterDriver);
    }

    /**
     * Orekit asks again after the update, for a residual that no filter needs. It gets the first answer, at no cost.
     */
    @Override
    protected EstimatedMeasurement<OrekitFrame> theoreticalEvaluation(
            int iteration, int evaluation, SpacecraftState[] states) {
        if (modelled == null) {
            Rows rows = new Rows();
            getParametersDrivers().forEach(parameter -> rows.byParameter.put(parameter, new double[getDimension()]));
            parts.forEach(part -> part.model(states[0], rows));
            EstimatedMeasurement<OrekitFrame> result = new EstimatedMeasurement<>(
                    this, iteration, evaluation, states, new TimeStampedPVCoordinates[] {states[0].getPVCoordinates()});
            result.setEstimatedValue(
                    rows.values.stream().mapToDouble(Double::doubleValue).toArray());
            result.setStateDerivatives(0, rows.byState.toArray(double[][]::new));
            rows.byParameter.forEach(
                    (parameter, derivatives) -> result.setParameterDerivatives(parameter, getDate(), derivatives));
            modelled = result;
        }
        return modelled;
    }

    private static double[] join(List<Part> parts, Function<Part, double[]> values) {
        return parts.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
    }
}
