package dev.gradnav.ground.batch;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * A value of every unknown.
 *
 * @param orbit position and velocity at the arc's start
 * @param parameters for each segment, as {@link Unknowns} orders them
 */
record Trial(RealVector orbit, List<RealVector> parameters) {
    /** A first orbit, with every parameter at its prior value. */
    static Trial first(RealVector orbit, Arc arc, Unknowns unknowns) {
        return new Trial(
                orbit,
                arc.segments().stream()
                        .map(segment -> unknowns.means(segment.startS()))
                        .toList());
    }

    /** This trial, with zeros for the unknowns that have been added at the end. */
    Trial widenedTo(Unknowns unknowns) {
        return new Trial(
                orbit,
                parameters.stream()
                        .map(values -> values.append(new ArrayRealVector(unknowns.size() - values.getDimension())))
                        .toList());
    }

    Trial shifted(RealVector by) {
        return new Trial(orbit.add(by), parameters);
    }

    /** The orbit changes at the start alone, since the rest of it follows. The sigma points' terms are never kept. */
    Trial after(List<Smoother.Step> steps, Unknowns unknowns) {
        return new Trial(
                orbit.add(steps.get(0).change().getSubVector(0, Unknowns.ORBIT)),
                IntStream.range(0, steps.size())
                        .mapToObj(k -> {
                            RealVector change = steps.get(k).change().copy();
                            change.setSubVector(0, new ArrayRealVector(Unknowns.ORBIT));
                            change.setSubVector(unknowns.curvature(0), new ArrayRealVector(SigmaPoints.CURVATURES));
                            return parameters.get(k).add(change);
                        })
                        .toList());
    }
}
