package dev.gradnav.flight.jmh;

import dev.gradnav.flight.math.UdCovariance;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The UD routines, at the sizes of the two filters. Each starts from a copy of one covariance, so none runs away. */
@State(Scope.Thread)
public class CovarianceBenchmark {
    @Param({"6", "34"})
    private int states;

    private final Random random = new Random(1);
    private final double[][] transition =
            Stream.generate(() -> random.doubles(6).toArray()).limit(6).toArray(double[][]::new);
    private final double[] noises = random.doubles(6).toArray();
    private UdCovariance start;
    private UdCovariance covariance;
    private double[] jacobian;
    private double[] gain;

    @Setup
    public void build() {
        start = new UdCovariance(states, 6, 6);
        start.setDiagonal(random.doubles(states, 1, 2).toArray());
        start.addOuter(1, random.doubles(states).toArray());
        covariance = new UdCovariance(states, 6, 6);
        jacobian = IntStream.range(0, states)
                .mapToDouble(i -> i < 3 || i % 8 == 0 ? 1 : 0)
                .toArray();
        gain = new double[states];
    }

    @Benchmark
    public UdCovariance copy() {
        covariance.set(start);
        return covariance;
    }

    @Benchmark
    public UdCovariance update() {
        copy().update(jacobian, 1, gain);
        return covariance;
    }

    @Benchmark
    public UdCovariance propagate() {
        copy().propagate(transition, transition, noises);
        return covariance;
    }

    @Benchmark
    public UdCovariance addVariance() {
        copy().addVariance(states - 1, 1);
        return covariance;
    }
}
