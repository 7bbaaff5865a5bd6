package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.Solution;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * One frame beside the truth. Vectors are in radial, along-track and cross-track axes: the truth's, or the estimate's
 * where there is no truth.
 *
 * @param elapsedS since the start of the run
 */
public record Epoch(
        FlownFrame frame,
        double elapsedS,
        PVCoordinates estimate,
        Vector3D positionSigma,
        Vector3D velocitySigma,
        Optional<Miss> miss) {

    /**
     * The estimate less the truth.
     *
     * @param nees the position error's square, normalised by its covariance
     */
    public record Miss(PVCoordinates truth, Vector3D position, Vector3D velocity, double nees) {}

    public static Epoch of(FlownFrame frame, double startS, Optional<PVCoordinates> truth) {
        Solution solution = frame.solution();
        PVCoordinates estimate = new PVCoordinates(vector(solution, 0), vector(solution, 3));
        PVCoordinates reference = truth.orElse(estimate);
        Vector3D radial = reference
                .getPosition()
                .scalarMultiply(1 / reference.getPosition().getNorm());
        Vector3D cross = reference
                .getMomentum()
                .scalarMultiply(1 / reference.getMomentum().getNorm());
        List<Vector3D> axes = List.of(radial, cross.crossProduct(radial), cross);
        return new Epoch(
                frame,
                solution.timeS() - startS,
                estimate,
                along(axes, axis -> sigma(solution, 0, axis)),
                along(axes, axis -> sigma(solution, 3, axis)),
                truth.map(state -> {
                    Vector3D position = estimate.getPosition().subtract(state.getPosition());
                    Vector3D velocity = estimate.getVelocity().subtract(state.getVelocity());
                    return new Miss(
                            state,
                            along(axes, position::dotProduct),
                            along(axes, velocity::dotProduct),
                            nees(solution, position));
                }));
    }

    private static Vector3D along(List<Vector3D> axes, ToDoubleFunction<Vector3D> value) {
        return new Vector3D(
                value.applyAsDouble(axes.get(0)), value.applyAsDouble(axes.get(1)), value.applyAsDouble(axes.get(2)));
    }

    private static Vector3D vector(Solution solution, int from) {
        return new Vector3D(
                solution.state().get(from),
                solution.state().get(from + 1),
                solution.state().get(from + 2));
    }

    private static Vector3D row(Solution solution, int from, int row) {
        return new Vector3D(
                solution.covariance(from + row, from),
                solution.covariance(from + row, from + 1),
                solution.covariance(from + row, from + 2));
    }

    private static double sigma(Solution solution, int from, Vector3D axis) {
        return Math.sqrt(axis.dotProduct(along(
                List.of(row(solution, from, 0), row(solution, from, 1), row(solution, from, 2)), axis::dotProduct)));
    }

    /** The error times the inverse covariance times the error, by Cramer's rule. */
    private static double nees(Solution solution, Vector3D error) {
        Vector3D a = row(solution, 0, 0);
        Vector3D b = row(solution, 0, 1);
        Vector3D c = row(solution, 0, 2);
        Vector3D solved = along(List.of(b.crossProduct(c), c.crossProduct(a), a.crossProduct(b)), error::dotProduct);
        return error.dotProduct(solved) / a.dotProduct(b.crossProduct(c));
    }
}
