package dev.gradnav.sim.truth;

import dev.gradnav.flight.gravity.FieldPoint;
import java.util.function.IntFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/** A 3 by 3 tensor. Hipparchus's general matrices take several times as long over one. Immutable. */
final class Tensor {
    private final double[][] elements = new double[3][3];

    private Tensor() {}

    static Tensor of(FieldPoint point) {
        Tensor tensor = new Tensor();
        for (int i = 0; i < 9; i++) {
            tensor.elements[i / 3][i % 3] = point.tensor(i / 3, i % 3);
        }
        return tensor;
    }

    static Tensor weightedMean(double[] weights, IntFunction<Tensor> terms) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        Tensor mean = new Tensor();
        for (int k = 0; k < weights.length; k++) {
            double share = weights[k] / total;
            double[][] term = terms.apply(k).elements;
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    mean.elements[i][j] += share * term[i][j];
                }
            }
        }
        return mean;
    }

    /** This in the axes that a rotation takes to its own. */
    Tensor seenFrom(Rotation rotation) {
        double[][] axes = rotation.getMatrix();
        Tensor seen = new Tensor();
        for (int j = 0; j < 3; j++) {
            for (int k = 0; k < 3; k++) {
                double half = elements[k][0] * axes[0][j] + elements[k][1] * axes[1][j] + elements[k][2] * axes[2][j];
                for (int i = 0; i < 3; i++) {
                    seen.elements[i][j] += axes[k][i] * half;
                }
            }
        }
        return seen;
    }

    RealMatrix toMatrix() {
        return new Array2DRowRealMatrix(elements);
    }
}
