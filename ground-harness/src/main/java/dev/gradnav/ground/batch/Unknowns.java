package dev.gradnav.ground.batch;

import dev.gradnav.flight.aiding.refraction.air.Departure;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.Nuisance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The unknowns of one segment: the augmented filter's states, then three empirical accelerations, then the terms that
 * sigma points add, then the vehicle's, and last any for the air's departure from its table. A parameter that is not
 * estimated keeps its place, and is held at its prior value.
 */
final class Unknowns {
    static final int ORBIT = Estimate.ORBIT;

    /** A sigma that holds a parameter of any unit in place. */
    private static final double HELD = 1e-16;

    private final StateLayout layout;
    private final List<Parameter> parameters;
    private final Set<Nuisance> held;
    private final VehicleUnknowns vehicle;
    private final Optional<AirPlan> air;
    private final double statedMS2;

    private Unknowns(
            StateLayout layout,
            List<Parameter> parameters,
            Set<Nuisance> held,
            VehicleUnknowns vehicle,
            Optional<AirPlan> air,
            double statedMS2) {
        this.layout = layout;
        this.parameters = parameters;
        this.held = held;
        this.vehicle = vehicle;
        this.air = air;
        this.statedMS2 = statedMS2;
    }

    /** Each empirical acceleration has this sigma, in m/s², whatever the one before it was. Zero leaves them out. */
    static Unknowns of(StateLayout layout, double empiricalSigma, IntFunction<VehicleUnknowns> vehicleFrom) {
        VehicleUnknowns vehicle = vehicleFrom.apply(layout.size() + 3 + SigmaPoints.CURVATURES);
        return new Unknowns(
                layout,
                Stream.of(
                                IntStream.range(ORBIT, layout.size())
                                        .mapToObj(layout::parameter)
                                        .toList(),
                                Collections.nCopies(3, empiricalSigma > 0 ? white(empiricalSigma) : constant(HELD)),
                                Collections.nCopies(SigmaPoints.CURVATURES, constant(1)),
                                vehicle.parameters())
                        .flatMap(List::stream)
                        .toList(),
                Set.of(),
                vehicle,
                Optional.empty(),
                empiricalSigma);
    }

    /** These unknowns, with the parameters of one kind no longer estimated. */
    Unknowns holding(Nuisance kind) {
        return new Unknowns(
                layout,
                parameters,
                Stream.concat(held.stream(), Stream.of(kind)).collect(Collectors.toSet()),
                vehicle,
                air,
                statedMS2);
    }

    /** These unknowns, and then the air's. */
    Unknowns with(AirPlan plan) {
        return new Unknowns(
                layout,
                Stream.concat(
                                parameters.stream(),
                                plan.departure().terms(true).stream().map(Departure.Term::parameter))
                        .toList(),
                held,
                vehicle,
                Optional.of(plan),
                statedMS2);
    }

    /** These unknowns, with other sigmas for the three empirical accelerations. */
    Unknowns withAccelerations(List<Double> sigmas) {
        List<Parameter> changed = new ArrayList<>(parameters);
        IntStream.range(0, 3).forEach(axis -> changed.set(acceleration(axis) - ORBIT, white(sigmas.get(axis))));
        return new Unknowns(layout, List.copyOf(changed), held, vehicle, air, statedMS2);
    }

    List<Double> accelerationSigmas() {
        return IntStream.range(0, 3)
                .mapToObj(axis -> parameter(acceleration(axis)).sigma())
                .toList();
    }

    /** The sigma that the scenario gives each empirical acceleration. Zero if they are left out. */
    double statedAccelerationSigma() {
        return statedMS2;
    }

    boolean estimatesAccelerations() {
        return statedMS2 > 0;
    }

    Optional<AirPlan> air() {
        return air;
    }

    int firstOfAir() {
        return vehicle.end();
    }

    VehicleUnknowns vehicle() {
        return vehicle;
    }

    boolean estimates(Nuisance kind) {
        return layout.has(kind) && !held.contains(kind);
    }

    StateLayout layout() {
        return layout;
    }

    int size() {
        return ORBIT + parameters.size();
    }

    /** The index of the radial, the along-track or the cross-track acceleration. */
    int acceleration(int axis) {
        return layout.size() + axis;
    }

    int curvature(int term) {
        return layout.size() + 3 + term;
    }

    /** The parameters' prior values at a time. As in every such vector, the orbit's six are zero. */
    RealVector means(double timeS) {
        double[] means = new double[size()];
        layout.prior(timeS, means, new double[size()]);
        return new ArrayRealVector(means, false);
    }

    RealVector sigmas(double timeS) {
        double[] sigmas = new double[size()];
        Arrays.setAll(sigmas, i -> i < ORBIT ? 0 : parameters.get(i - ORBIT).sigma());
        layout.prior(timeS, new double[size()], sigmas);
        IntStream.range(ORBIT, size()).filter(this::isHeld).forEach(i -> sigmas[i] = HELD);
        return new ArrayRealVector(sigmas, false);
    }

    /** How the parameters of one segment lead to those of the next, but for noise. The orbit's rows are zero. */
    RealMatrix transition(int segment, double spanS) {
        RealMatrix transition = new Array2DRowRealMatrix(size(), size());
        IntStream.range(ORBIT, size())
                .forEach(i -> transition.setEntry(i, i, parameter(i).decay(spanS)));
        for (int i = 0; layout.has(Nuisance.GRADIENT_DRIFT) && i < GradientComponent.COUNT; i++) {
            transition.setEntry(
                    layout.state(Nuisance.GRADIENT_BIAS, i), layout.state(Nuisance.GRADIENT_DRIFT, i), spanS);
        }
        if (vehicle.hasClock()) {
            transition.setEntry(vehicle.clockOffset(), vehicle.clockRate(), spanS);
        }
        renewedAfter(segment).forEach(i -> transition.setEntry(i, i, 0));
        return transition;
    }

    /** The sigma of that noise, for each unknown. */
    RealVector noise(int segment, double spanS) {
        RealVector noise = new ArrayRealVector(
                IntStream.range(0, size())
                        .mapToDouble(i -> i < ORBIT
                                ? 0
                                : Math.sqrt(
                                        parameter(i).noise(spanS, parameter(i).decay(spanS))))
                        .toArray(),
                false);
        renewedAfter(segment).forEach(i -> noise.setEntry(i, parameter(i).sigma()));
        return noise;
    }

    private IntStream renewedAfter(int segment) {
        return IntStream.concat(
                vehicle.renewedAfter(segment),
                air.stream().flatMapToInt(plan -> plan.renewedAfter(segment)).map(term -> firstOfAir() + term));
    }

    private Parameter parameter(int index) {
        return isHeld(index) ? constant(HELD) : parameters.get(index - ORBIT);
    }

    private boolean isHeld(int index) {
        return index < layout.size() && held.contains(layout.kindOf(index));
    }

    private static Parameter white(double sigma) {
        return new Parameter(0, sigma, Double.MIN_NORMAL, 0, false);
    }

    private static Parameter constant(double sigma) {
        return new Parameter(0, sigma, Double.POSITIVE_INFINITY, 0, false);
    }
}
