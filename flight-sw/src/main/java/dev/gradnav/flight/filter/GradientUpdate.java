package dev.gradnav.flight.filter;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.GradientMonitor;
import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.health.Residual;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.sample.GradientSample;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Checks each new gradient sample, pairs it with an older one, and offers their six differences to the filter. */
final class GradientUpdate {
    /** The second derivative of the vertical gradient is 24 GM/r⁵; a difference keeps less than half of its effect. */
    private static final double CURVATURE_FACTOR = 6;

    private static final int COUNT = GradientComponent.COUNT;
    private static final int DIAGONAL = 3;

    private final SensorBuffers buffers;
    private final EventLog events;
    private final GradientMonitor monitor;
    private final GradientModel fullModel;
    private final GradientModel coarseModel;
    private final double omittedVariance;
    private final double coarseVariance;
    private final DifferencedGradient difference;
    private final double periodS;
    private final double lagS;
    private final double[] noiseVariances = new double[COUNT];
    private final double attitudeVariance;
    private final double traceGate;

    GradientUpdate(Upload upload, DifferencedGradient difference, SensorBuffers buffers, HealthMonitor health) {
        this.buffers = buffers;
        this.difference = difference;
        events = health.events();
        monitor = health.gradients();
        GravityModel gravity = upload.gravity().truncatedTo(upload.filter().gradientDegree());
        fullModel = new GradientModel(new RotatingField(gravity, upload.rotation()));
        int coarseDegree = Math.max(Math.min(2, gravity.degree()), gravity.degree() / 2);
        coarseModel = new GradientModel(new RotatingField(gravity.truncatedTo(coarseDegree), upload.rotation()));
        coarseVariance = 2
                * GradientModel.varianceAbove(
                        coarseDegree, gravity, upload.guess().radiusM());
        DataSheet sensors = upload.sensors();
        periodS = sensors.gradiometerPeriodS();
        lagS = upload.filter().differencingInterval() * periodS;
        Arrays.setAll(noiseVariances, i -> noiseVariance(upload, i));
        attitudeVariance = sensors.attitudeNoiseRad() * sensors.attitudeNoiseRad();
        traceGate = upload.filter().gateSigmas()
                * Math.sqrt(Arrays.stream(noiseVariances, 0, DIAGONAL).sum());
        omittedVariance = 2 * Math.pow(upload.omittedGradientE(), 2);
    }

    /**
     * The white noise that stands for a difference's errors. The periodic one keeps its sign for a long time, so where
     * it outweighs the white one it counts once for each sample in a quarter of an orbit.
     */
    private static double noiseVariance(Upload upload, int component) {
        DataSheet sensors = upload.sensors();
        double periodic = Math.pow(upload.differencedPeriodicE(component), 2) / 2;
        return Math.max(
                2 * Math.pow(sensors.gradientNoiseE().get(component), 2) + periodic,
                periodic * upload.orbitPeriodS() / 4 / sensors.gradiometerPeriodS());
    }

    /** Deals with every pending sample up to now whose attitude is known. */
    void process(double nowS, Control control, boolean coarse, Correction correction) {
        boolean wanted = control != Control.INHIBIT;
        difference.restart();
        TimeSeries<GradientSample> samples = buffers.gradients();
        for (int i = buffers.firstRecent(samples, nowS), last = samples.floor(nowS); i <= last; i++) {
            GradientSample sample = samples.get(i);
            if (!sample.pending()) {
                continue;
            }
            boolean hasAttitude = wanted && buffers.attitudes().interpolate(sample.timeS(), sample.attitude());
            if (!wanted || buffers.expired(sample, nowS)) {
                sample.retire();
                sample.distrustAll();
                if (wanted && !hasAttitude) {
                    events.report(EventKind.ATTITUDE_MISSING, Subject.STAR_TRACKER, 0);
                }
            } else if (hasAttitude) {
                sample.retire();
                GradientSample older = olderHalf(sample.timeS() - lagS);
                // Reaching one interval further back keeps the chain whole, so that the noise of its links still
                // cancels.
                older = older != null ? older : olderHalf(sample.timeS() - 2 * lagS);
                if (control != Control.FORCE) {
                    monitor.selfChecked(unstuck(samples, i) && traceless(sample, older));
                }
                use(sample, older, control, coarse, correction);
            }
        }
    }

    /** A whole sample that repeats is stuck, and so is a single component that repeats twice. */
    private boolean unstuck(TimeSeries<GradientSample> samples, int index) {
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

    /** The true tensor has no trace wherever the satellite is, so the trace of a difference holds only noise. */
    private boolean traceless(GradientSample newer, @Nullable GradientSample older) {
        double traceE = 0;
        for (int i = 0; i < DIAGONAL; i++) {
            GradientComponent component = GradientComponent.at(i);
            if (older == null || !older.trusts(component)) {
                return true;
            }
            traceE += newer.valueE(component) - older.valueE(component);
        }
        if (Math.abs(traceE) <= traceGate) {
            return true;
        }
        for (int i = 0; i < DIAGONAL; i++) {
            newer.distrust(GradientComponent.at(i));
        }
        events.report(EventKind.TRACE_FAILED, Subject.GRADIOMETER, traceE);
        return false;
    }

    private void use(
            GradientSample newer,
            @Nullable GradientSample older,
            Control control,
            boolean coarse,
            Correction correction) {
        GradientModel model = coarse ? coarseModel : fullModel;
        if (older != null) {
            difference.evaluate(model, newer, older);
        }
        for (int i = 0; i < COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            if (!newer.trusts(component)) {
                correction.reject(i);
                monitor.faulty(i, noiseVariances[i]);
            } else if (older == null || !older.trusts(component)) {
                monitor.untested(i, noiseVariances[i]);
            } else {
                double curvatureE = CURVATURE_FACTOR * model.sensitivityEM() * correction.curvatureM();
                double variance = noiseVariances[i]
                        + omittedVariance
                        + (coarse ? coarseVariance : 0)
                        + attitudeVariance * difference.attitudeSensitivity(i)
                        + curvatureE * curvatureE;
                Residual residual = correction.offer(
                        i,
                        difference.residualE(i),
                        difference.jacobian(i),
                        variance,
                        Correction.given(control, monitor.excludes(i)));
                monitor.tested(i, difference.plane(i), newer.timeS(), residual);
                if (!residual.passed() && control != Control.FORCE) {
                    newer.distrust(component);
                    events.report(EventKind.MEASUREMENT_REJECTED, Subject.GRADIOMETER, 0);
                }
            }
        }
    }

    private @Nullable GradientSample olderHalf(double timeS) {
        int index = buffers.gradients().floor(timeS + periodS / 2);
        if (index < 0) {
            return null;
        }
        GradientSample sample = buffers.gradients().get(index);
        return sample.timeS() > timeS - periodS / 2 && !sample.pending() && sample.trustsAny() ? sample : null;
    }
}
