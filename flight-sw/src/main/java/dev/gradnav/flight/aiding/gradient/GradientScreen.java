package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.Upload;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checks of a gradient sample that need no orbit. A component that fails one is distrusted. */
final class GradientScreen {
    private static final int COUNT = GradientComponent.COUNT;
    private static final int DIAGONAL = 3;

    private final EventLog events;
    private final double gateSigmas;
    private final double traceVariance;

    GradientScreen(Upload upload, EventLog events) {
        this.events = events;
        gateSigmas = upload.filter().gateSigmas();
        traceVariance = IntStream.range(0, DIAGONAL)
                .mapToDouble(upload::differenceVarianceE2)
                .sum();
    }

    /** A whole sample that repeats is stuck, and so is a single component that repeats twice. */
    boolean unstuck(TimeSeries<GradientSample> samples, int index) {
        GradientSample sample = samples.get(index);
        int once = index < 1 ? 0 : sample.sameAs(samples.get(index - 1));
        int stuck =
                Integer.bitCount(once) == COUNT ? once : index < 2 ? 0 : once & sample.sameAs(samples.get(index - 2));
        for (int i = 0; i < COUNT; i++) {
            if ((stuck & (1 << i)) != 0) {
                sample.distrust(GradientComponent.at(i));
            }
        }
        if (stuck != 0) {
            events.report(EventKind.SAMPLE_STUCK, Subject.GRADIOMETER, 0);
        }
        return stuck == 0;
    }

    /**
     * The true tensor has no trace wherever the satellite is, so the trace of a difference holds only noise, and any
     * error of the centrifugal term, of which {@code rateVariance} is one component's.
     */
    boolean traceless(GradientSample newer, @Nullable GradientSample older, double rateVariance) {
        double traceE = 0;
        for (int i = 0; i < DIAGONAL; i++) {
            GradientComponent component = GradientComponent.at(i);
            if (older == null || !older.trusts(component)) {
                return true;
            }
            traceE += newer.valueE(component) - older.valueE(component);
        }
        if (Math.abs(traceE) <= gateSigmas * Math.sqrt(traceVariance + 8 * rateVariance)) {
            return true;
        }
        for (int i = 0; i < DIAGONAL; i++) {
            newer.distrust(GradientComponent.at(i));
        }
        events.report(EventKind.TRACE_FAILED, Subject.GRADIOMETER, traceE);
        return false;
    }
}
