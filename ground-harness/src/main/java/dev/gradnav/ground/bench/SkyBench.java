package dev.gradnav.ground.bench;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.ground.scenario.ScenarioReader;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;

/**
 * Times the augmented filter under real weather, in turns with the baseline's. A frame's time is the mean over a
 * flight, since the median would be a frame by day, with no stars.
 */
final class SkyBench {
    /** The setting of {@code config/real-sky.yaml}. */
    static final String REAL_SKY = """
            truth:
              sky:
                {weather: builtin, aberration: true, sunlit_limb: true, sun_exclusion_deg: 30, moon_exclusion_deg: 10}
            sensors:
              refraction: {camera_azimuths_deg: [0, 180], misalignment_arcsec: 2}
            """;

    private record Flight(double meanUs, double allocatedBytes) {}

    private SkyBench() {}

    static BenchResult.RealSky measure(Workload baseline, Effort effort) {
        Workload weather = Workload.simulate(() -> new ScenarioReader("the benchmark", REAL_SKY), effort.flightS());
        Duration time = effort.frames().dividedBy(2);
        double baselineUs = Double.POSITIVE_INFINITY;
        double weatherUs = Double.POSITIVE_INFINITY;
        Flight last;
        long deadline = System.nanoTime() + time.toNanos();
        do {
            baselineUs = Math.min(baselineUs, fly(baseline).meanUs());
            last = fly(weather);
            weatherUs = Math.min(weatherUs, last.meanUs());
        } while (System.nanoTime() - deadline < 0);
        return new BenchResult.RealSky(weatherUs, baselineUs, weatherUs / baselineUs, last.allocatedBytes());
    }

    private static Flight fly(Workload workload) {
        com.sun.management.ThreadMXBean threads =
                ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
        FrameBench.Contender filter = new FrameBench.Ours(workload.upload(FilterKind.AUGMENTED));
        List<List<Packet>> frames = workload.frames();
        long bytes = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        for (int frame = 0; frame < frames.size(); frame++) {
            filter.fly(frame, frames.get(frame));
        }
        double spentUs = (double) (System.nanoTime() - start) / 1e3;
        long allocated = threads.getCurrentThreadAllocatedBytes() - bytes;
        return new Flight(spentUs / frames.size(), (double) allocated / frames.size());
    }
}
