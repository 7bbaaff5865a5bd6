package dev.gradnav.ground.batch;

import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.Vehicle;
import dev.gradnav.ground.measurement.Announcements.Correlation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The measurements of the clock's error: the data sheet's zero at the schedule's start, and the time correlations. Of
 * those outside the arc only the nearest on each side count, since the rate's wander on the way is common to them all.
 */
final class ClockReadings {
    private static final double LEAST_SIGMA_S = 1e-9;

    /** One of them, against a segment's unknowns. */
    record Row(RealVector jacobian, double residualS, double sigmaS) {}

    private final Arc arc;
    private final Vehicle.Clock sheet;
    private final int offset;
    private final Map<Integer, List<Correlation>> bySegment = new HashMap<>();
    private final double priorSigmaS;

    /** The clock's error is the unknown at the index {@code offset}, and its rate the next. */
    ClockReadings(Upload upload, List<Correlation> correlations, Arc arc, int offset) {
        this.arc = arc;
        this.offset = offset;
        sheet = upload.vehicle().clock();
        double startS = upload.schedule().startS();
        priorSigmaS = Math.hypot(sheet.offsetS(), sheet.rate() * (arc.startS() - startS));
        if (sheet.isPerfect()) {
            return;
        }
        NavigableMap<Double, Integer> segments = new TreeMap<>();
        IntStream.range(0, arc.segments().size())
                .forEach(k -> segments.put(arc.segments().get(k).startS(), k));
        Correlation before = new Correlation(startS, 0, Math.max(sheet.offsetS(), LEAST_SIGMA_S));
        for (Correlation one : correlations) {
            Optional<Integer> segment =
                    Optional.ofNullable(segments.floorEntry(one.timeS())).map(Map.Entry::getValue);
            if (segment.isPresent()) {
                add(segment.get(), one);
            } else {
                before = one;
            }
            if (one.timeS() > arc.endS()) {
                break;
            }
        }
        add(0, before);
    }

    /** The sigma that the data sheet alone gives the clock's error at the arc's start. */
    double priorSigmaS() {
        return priorSigmaS;
    }

    List<Row> rows(int segment, RealVector values) {
        return bySegment.getOrDefault(segment, List.of()).stream()
                .map(one -> {
                    double sinceS = one.timeS() - arc.segments().get(segment).startS();
                    RealVector jacobian = jacobian(sinceS, values.getDimension());
                    return new Row(
                            jacobian,
                            one.offsetS() - jacobian.dotProduct(values),
                            Math.sqrt(one.sigmaS() * one.sigmaS() + wanderS2(sinceS)));
                })
                .toList();
    }

    /** The derivative of the clock's error by a segment's unknowns, some time after its start. */
    RealVector jacobian(double sinceS, int unknowns) {
        RealVector jacobian = new ArrayRealVector(unknowns);
        jacobian.setEntry(offset, 1);
        jacobian.setEntry(offset + 1, sinceS);
        return jacobian;
    }

    /** The variance that the rate's wander adds over a span in which the unknowns hold it constant. */
    double wanderS2(double spanS) {
        return Math.pow(sheet.rateWalk(), 2) * Math.pow(Math.abs(spanS), 3) / 3;
    }

    private void add(int segment, Correlation one) {
        bySegment.computeIfAbsent(segment, unused -> new ArrayList<>()).add(one);
    }
}
