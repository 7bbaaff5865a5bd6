package dev.gradnav.ground.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.FlownFrame;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The series behind the report's charts, thinned to a fixed size. Each point stands for a stretch of frames, and shows
 * its worst position error and its longest times, so that thinning hides no peak.
 */
final class PlotData {
    private static final int MAX_POINTS = 3000;
    private static final int MAX_INNOVATIONS_PER_POINT = 10;

    private final long framesPerPoint;
    private final Series series = new Series(Json.MAPPER.createObjectNode());
    private @Nullable Epoch worst;
    private long point;
    private int frames;
    private int starsSeen;
    private double computeUs;
    private double latencyUs;

    PlotData(long lastFrame) {
        framesPerPoint = lastFrame / MAX_POINTS + 1;
    }

    void add(Epoch epoch) {
        long its = epoch.frame().solution().frame() / framesPerPoint;
        if (its != point) {
            closePoint();
            point = its;
        }
        if (worst == null || errorM(epoch) > errorM(worst)) {
            worst = epoch;
        }
        frames++;
        starsSeen += epoch.frame().starsSeen();
        computeUs = Math.max(computeUs, epoch.frame().timing().computeUs());
        latencyUs = Math.max(latencyUs, epoch.frame().timing().latencyUs());
    }

    long framesPerPoint() {
        return framesPerPoint;
    }

    /** Each series by name, as an array. */
    ObjectNode finish() {
        closePoint();
        return series.arrays();
    }

    private void closePoint() {
        if (worst == null) {
            return;
        }
        double timeS = worst.elapsedS();
        series.add(worst.state());
        series.add("stars", (double) starsSeen / frames);
        series.add("mode", worst.frame().solution().mode().ordinal());
        series.add("compute", computeUs);
        series.add("latency", latencyUs);
        FlownFrame frame = worst.frame();
        frame.innovations().stream()
                .filter(innovation -> frame.sourceOf(innovation).isPresent())
                .collect(Collectors.groupingBy(
                        innovation -> frame.sourceOf(innovation).orElseThrow()))
                .forEach((source, innovations) -> innovations.stream()
                        .limit(MAX_INNOVATIONS_PER_POINT)
                        .forEach(innovation -> {
                            series.addExact(source + "_time", timeS);
                            series.addExact(source + "_used", innovation.used() ? 1 : 0);
                            series.add(source + "_innovation", innovation.sigmas());
                        }));
        worst = null;
        frames = 0;
        starsSeen = 0;
        computeUs = 0;
        latencyUs = 0;
    }

    private static double errorM(Epoch epoch) {
        return epoch.miss().map(miss -> miss.position().getNorm()).orElse(0.0);
    }
}
