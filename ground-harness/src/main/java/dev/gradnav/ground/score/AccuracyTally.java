package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.CucTime;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Sums the errors from a given time on. */
public final class AccuracyTally {
    private final double fromS;
    private final double[] positionSquares = new double[3];
    private final double[] velocitySquares = new double[3];
    private double positionMaxM;
    private double neesSum;
    private long withinThreeSigma;
    private long frames;
    private long withCovariance;

    public AccuracyTally(double fromS) {
        this.fromS = fromS;
    }

    public void add(ScoredState epoch) {
        if (epoch.elapsedS() < fromS - CucTime.RESOLUTION_S || epoch.miss().isEmpty()) {
            return;
        }
        ScoredState.Miss miss = epoch.miss().get();
        double[] position = miss.position().toArray();
        double[] velocity = miss.velocity().toArray();
        double[] sigma = epoch.positionSigma().toArray();
        for (int axis = 0; axis < 3; axis++) {
            positionSquares[axis] += position[axis] * position[axis];
            velocitySquares[axis] += velocity[axis] * velocity[axis];
            withinThreeSigma += epoch.hasNees() && Math.abs(position[axis]) <= 3 * sigma[axis] ? 1 : 0;
        }
        positionMaxM = Math.max(positionMaxM, miss.position().getNorm());
        neesSum += epoch.hasNees() ? miss.nees() : 0;
        withCovariance += epoch.hasNees() ? 1 : 0;
        frames++;
    }

    public Optional<Summary.Accuracy> result() {
        return frames == 0
                ? Optional.empty()
                : Optional.of(new Summary.Accuracy(
                        fromS,
                        frames,
                        rms(positionSquares),
                        rms(velocitySquares),
                        positionMaxM,
                        withCovariance == 0 ? null : neesSum / (double) withCovariance,
                        withCovariance == 0 ? null : (double) withinThreeSigma / (3.0 * (double) withCovariance)));
    }

    private Summary.Rms rms(double[] squares) {
        DoubleUnaryOperator root = sum -> Math.sqrt(sum / (double) frames);
        return new Summary.Rms(
                root.applyAsDouble(squares[0]),
                root.applyAsDouble(squares[1]),
                root.applyAsDouble(squares[2]),
                root.applyAsDouble(squares[0] + squares[1] + squares[2]));
    }
}
