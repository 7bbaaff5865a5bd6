package dev.gradnav.ground.batch;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.packet.VehiclePacket;
import dev.gradnav.ground.measurement.Announcements;
import dev.gradnav.ground.score.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What a solution has found of the burns, the radiation pressure and the clock.
 *
 * @param covariances that of each segment's unknowns
 */
record VehicleEstimates(Pass pass, IntFunction<RealMatrix> covariances) {
    /** An estimate this far from what was stated contradicts it, and the statement then pulls the orbit wrong. */
    static final double LARGEST_SIGMAS = 5;

    /** The estimate of an error that the measurements hardly see is still judged as if they saw this much of it. */
    private static final double LEAST_SEEN = 0.1;

    private static final double PPM = 1e-6;

    /** The burns that fire within the arc, with their times since a start. */
    List<BatchSummary.Burn> burns(double startS) {
        return vehicle().burns().inArc().stream()
                .map(placed -> estimate(placed, startS))
                .toList();
    }

    /** By the names that a run's summary has. The clock is at the arc's end, and the coefficient at its middle. */
    Map<String, Summary.Estimated> others() {
        Map<String, Summary.Estimated> estimates = new LinkedHashMap<>();
        VehicleUnknowns vehicle = vehicle();
        int last = pass.problem().segments() - 1;
        if (vehicle.hasClock()) {
            double spanS = pass.problem().arc().segments().get(last).spanS();
            estimates.put(
                    VehiclePacket.CLOCK_OFFSET.name(),
                    estimate(last, vehicle.clockReadings().jacobian(spanS, size()), 0));
            estimates.put(VehiclePacket.CLOCK_RATE.name(), estimate(last, only(vehicle.clockRate(), 1 / PPM), 0));
        }
        if (vehicle.feelsSunlight()) {
            estimates.put(
                    VehiclePacket.RADIATION.name(),
                    estimate(
                            last / 2,
                            only(vehicle.radiation(), 1),
                            vehicle.dataSheet().radiationCoefficient()));
        }
        return estimates;
    }

    boolean contradictsPlan() {
        return vehicle().burns().inArc().stream().anyMatch(placed -> sigmasFromPlan(placed) > LARGEST_SIGMAS);
    }

    /** The most that the clock's rate or a reading of its error is off, in sigmas. Zero for a perfect clock. */
    double clockSigmas() {
        VehicleUnknowns vehicle = vehicle();
        if (!vehicle.hasClock()) {
            return 0;
        }
        Unknowns unknowns = pass.problem().unknowns();
        double rateSigma = unknowns.sigmas(pass.problem().arc().startS()).getEntry(vehicle.clockRate());
        return IntStream.range(0, pass.problem().segments())
                .mapToObj(k -> vehicle.clockReadings().rows(k, values(k)))
                .flatMap(List::stream)
                .mapToDouble(row -> Math.abs(row.residualS() / row.sigmaS()))
                .reduce(Math.abs(values(0).getEntry(vehicle.clockRate())) / rateSigma, Math::max);
    }

    private BatchSummary.Burn estimate(BurnSlots.Placed placed, double startS) {
        Burn burn = placed.burn();
        int first = vehicle().errorsOf(burn);
        Vector3 planned = burn.planned();
        List<Summary.Estimated> axes = IntStream.range(0, 3)
                .mapToObj(axis -> {
                    RealVector jacobian = new ArrayRealVector(size());
                    IntStream.range(0, Burn.ERRORS)
                            .forEach(i ->
                                    jacobian.setEntry(first + i, burn.error(i).get(axis)));
                    return estimate(placed.firstSegment(), jacobian, planned.get(axis));
                })
                .toList();
        Arc arc = pass.problem().arc();
        PlannedBurn plan = Announcements.planned(burn, startS);
        return new BatchSummary.Burn(
                plan.atS(),
                plan.forS(),
                List.of(planned.x(), planned.y(), planned.z()),
                axes.stream().map(Summary.Estimated::value).toList(),
                axes.stream().map(Summary.Estimated::sigma).toList(),
                sigmasFromPlan(placed),
                (Math.min(burn.toS(), arc.endS()) - Math.max(burn.fromS(), arc.startS())) / burn.durationS());
    }

    /** An estimate is expected to scatter by as much as the measurements took off its prior variance of 1. */
    private double sigmasFromPlan(BurnSlots.Placed placed) {
        int first = vehicle().errorsOf(placed.burn());
        RealVector values = values(placed.firstSegment());
        RealMatrix covariance = covariances.apply(placed.firstSegment());
        return IntStream.range(first, first + Burn.ERRORS)
                .mapToDouble(i ->
                        Math.abs(values.getEntry(i)) / Math.sqrt(Math.max(LEAST_SEEN, 1 - covariance.getEntry(i, i))))
                .max()
                .orElseThrow();
    }

    /** Of a stated value, plus a linear function of a segment's unknowns. */
    private Summary.Estimated estimate(int segment, RealVector jacobian, double stated) {
        return new Summary.Estimated(
                stated + jacobian.dotProduct(values(segment)),
                Math.sqrt(
                        Math.max(0, covariances.apply(segment).operate(jacobian).dotProduct(jacobian))));
    }

    private RealVector only(int unknown, double factor) {
        RealVector jacobian = new ArrayRealVector(size());
        jacobian.setEntry(unknown, factor);
        return jacobian;
    }

    private RealVector values(int segment) {
        return pass.trial().parameters().get(segment);
    }

    private int size() {
        return pass.problem().unknowns().size();
    }

    private VehicleUnknowns vehicle() {
        return pass.problem().unknowns().vehicle();
    }
}
