package dev.gradnav.ground.score;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * An estimated state beside the truth. Vectors are in radial, along-track and cross-track axes: the truth's, or the
 * estimate's where there is no truth.
 *
 * @param elapsedS since the start of the run
 */
public record ScoredState(
        double elapsedS, PVCoordinates estimate, Vector3D positionSigma, Vector3D velocitySigma, Optional<Miss> miss) {
    /** The covariance of position and then velocity, in inertial axes. */
    @FunctionalInterface
    public interface Covariance {
        double at(int row, int column);
    }

    /**
     * The estimate less the truth.
     *
     * @param nees the position error's square, normalised by its covariance
     */
    public record Miss(PVCoordinates truth, Vector3D position, Vector3D velocity, double nees) {}

    /** False if there is no truth, or if the covariance is zero or not positive definite. */
    public boolean hasNees() {
        return positionSigma.getX() * positionSigma.getY() * positionSigma.getZ() > 0
                && miss.filter(known -> known.nees() >= 0 && Double.isFinite(known.nees()))
                        .isPresent();
    }

    public static ScoredState of(
            double elapsedS, PVCoordinates estimate, Covariance covariance, Optional<PVCoordinates> truth) {
        PVCoordinates reference = truth.orElse(estimate);
        Vector3D radial = reference
                .getPosition()
                .scalarMultiply(1 / reference.getPosition().getNorm());
        Vector3D cross = reference
                .getMomentum()
                .scalarMultiply(1 / reference.getMomentum().getNorm());
        List<Vector3D> axes = List.of(radial, cross.crossProduct(radial), cross);
        List<Vector3D> ofPosition = block(covariance, 0);
        List<Vector3D> ofVelocity = block(covariance, 3);
        return new ScoredState(
                elapsedS,
                estimate,
                along(axes, axis -> sigma(ofPosition, axis)),
                along(axes, axis -> sigma(ofVelocity, axis)),
                truth.map(state -> {
                    Vector3D position = estimate.getPosition().subtract(state.getPosition());
                    Vector3D velocity = estimate.getVelocity().subtract(state.getVelocity());
                    return new Miss(
                            state,
                            along(axes, position::dotProduct),
                            along(axes, velocity::dotProduct),
                            nees(ofPosition, position));
                }));
    }

    private static Vector3D along(List<Vector3D> axes, ToDoubleFunction<Vector3D> value) {
        return new Vector3D(
                value.applyAsDouble(axes.get(0)), value.applyAsDouble(axes.get(1)), value.applyAsDouble(axes.get(2)));
    }

    /** The rows of a 3 by 3 block on the diagonal. */
    private static List<Vector3D> block(Covariance covariance, int from) {
        return List.of(row(covariance, from, from), row(covariance, from + 1, from), row(covariance, from + 2, from));
    }

    private static Vector3D row(Covariance covariance, int row, int from) {
        return new Vector3D(covariance.at(row, from), covariance.at(row, from + 1), covariance.at(row, from + 2));
    }

    private static double sigma(List<Vector3D> rows, Vector3D axis) {
        return Math.sqrt(axis.dotProduct(along(rows, axis::dotProduct)));
    }

    /** The error times the inverse covariance times the error, by Cramer's rule. */
    private static double nees(List<Vector3D> rows, Vector3D error) {
        Vector3D a = rows.get(0);
        Vector3D b = rows.get(1);
        Vector3D c = rows.get(2);
        Vector3D solved = along(List.of(b.crossProduct(c), c.crossProduct(a), a.crossProduct(b)), error::dotProduct);
        return error.dotProduct(solved) / a.dotProduct(b.crossProduct(c));
    }
}
