package dev.gradnav.ground.bench;

import dev.gradnav.flight.aiding.gradient.fix.PositionFix;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.sim.truth.Noise;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.stat.StatUtils;

/** Times the position fix from no guess, with both hemispheres tried. */
final class FixBench {
    private static final int DEGREE = 80;
    private static final int POINTS = 200;
    private static final double NOISE_E = 0.1;

    private FixBench() {}

    static BenchResult.Fix measure(Workload workload, Duration time) {
        Upload upload = workload.upload(FilterKind.FIX);
        RotatingField field = new RotatingField(upload.gravity().truncatedTo(DEGREE), upload.rotation());
        GradientModel truth = new GradientModel(field, false);
        PositionFix fix = new PositionFix(field);
        Matrix3 attitude = new Matrix3().setDiagonal(1);
        Vector3 position = new Vector3();
        Vector3 noHint = new Vector3();
        RandomGenerator random = new Noise(1).stream("bench");
        com.sun.management.ThreadMXBean threads =
                ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
        double timeS = upload.schedule().startS();
        double[] timesUs = new double[POINTS];
        long allocated;
        long deadline = System.nanoTime() + time.toNanos();
        do {
            allocated = 0;
            for (int point = 0; point < POINTS; point++) {
                truth.evaluate(
                        timeS,
                        position.set(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                                .normalize()
                                .scale(upload.guess().radiusM()),
                        attitude);
                for (int i = 0; i < GradientComponent.COUNT; i++) {
                    fix.set(
                            GradientComponent.at(i),
                            truth.valueE(GradientComponent.at(i)) + NOISE_E * random.nextGaussian(),
                            NOISE_E);
                }
                allocated -= threads.getCurrentThreadAllocatedBytes();
                long start = System.nanoTime();
                fix.solve(timeS, attitude, noHint);
                timesUs[point] = (double) (System.nanoTime() - start) / 1e3;
                allocated += threads.getCurrentThreadAllocatedBytes();
            }
        } while (System.nanoTime() - deadline < 0);
        return new BenchResult.Fix(DEGREE, StatUtils.percentile(timesUs, 50), (double) allocated / POINTS);
    }
}
