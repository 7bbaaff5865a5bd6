package dev.gradnav.ground.bench;

import dev.gradnav.ground.score.TimeHistogram;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The content of {@code bench.json}. docs/performance.md names its main fields. */
public record BenchResult(
        int format,
        double kernelVsOrekit,
        double scalarKernelVsOrekit,
        double accelerationVsOrekit,
        double differencedFrameVsOrekit,
        double augmentedFrameVsOrekit,
        double allocatedBytesPerFrame,
        Machine machine,
        List<Kernel> kernel,
        double costExponent,
        Map<String, Frame> frames,
        RealSky realSky,
        Fix fix,
        Pipeline pipeline,
        StartUp startUp) {
    static final int FORMAT = 1;

    /** One evaluation at one degree. */
    public record Kernel(
            int degree,
            double tensorUs,
            double accelerationUs,
            double scalarTensorUs,
            double orekitTensorUs,
            double orekitAccelerationUs) {}

    /**
     * One filter and its peer, on the same packets.
     *
     * @param gravityUs what the frame's gravity evaluations cost on their own
     */
    public record Frame(
            double medianUs,
            double orekitMedianUs,
            double gravityUs,
            double frameOverGravity,
            double positionRmsM,
            double orekitPositionRmsM,
            List<Point> curve,
            List<Point> orekitCurve) {}

    /** The mean frame of the augmented filter under real weather, and the baseline's. */
    public record RealSky(double meanUs, double baselineMeanUs, double overBaseline, double allocatedBytesPerFrame) {}

    /** One position fix. */
    public record Fix(int degree, double medianUs, double allocatedBytes) {}

    /** The whole pipeline with its threads, flying the augmented filter. The highest rate is null if none held. */
    public record Pipeline(
            double framesPerS,
            double packetsValidatedPerS,
            double packetsThroughRingPerS,
            @Nullable Double highestRateHz,
            List<Rate> rates) {}

    /** A paced flight whose deadline is its period. */
    public record Rate(double hz, long frames, double missedShare, boolean held, List<Point> latency) {}

    /** From a new JVM's start to its first solution, warm-up included, and the heap that the flight then holds. */
    public record StartUp(double seconds, double heapMb) {}

    /** A point of a distribution of times. */
    public record Point(double percentile, double us) {}

    static List<Point> curve(TimeHistogram times) {
        return DoubleStream.of(0, 50, 75, 90, 95, 99, 99.5, 99.9, 99.99)
                .mapToObj(percentile -> new Point(percentile, times.at(percentile)))
                .toList();
    }
}
