package dev.gradnav.flight.filter;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.health.EventLog;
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
import org.jspecify.annotations.Nullable;

/** Pairs each new gradient sample with an older one, and offers their six differences to the filter. */
final class GradientUpdate {
    /** The second derivative of the vertical gradient is 24 GM/r⁵; a difference keeps less than half of its effect. */
    private static final double CURVATURE_FACTOR = 6;

    private final SensorBuffers buffers;
    private final EventLog events;
    private final GradientModel fullModel;
    private final GradientModel coarseModel;
    private final double coarseVariance;
    private final DifferencedGradient difference;
    private final double periodS;
    private final double lagS;
    private final double[] noiseVariances;
    private final double attitudeVariance;

    GradientUpdate(Upload upload, DifferencedGradient difference, SensorBuffers buffers, EventLog events) {
        this.buffers = buffers;
        this.events = events;
        this.difference = difference;
        GravityModel gravity = upload.gravity().truncatedTo(upload.filter().gradientDegree());
        fullModel = new GradientModel(new RotatingField(gravity, upload.rotation()));
        int coarseDegree = Math.max(Math.min(2, gravity.degree()), gravity.degree() / 2);
        coarseModel = new GradientModel(new RotatingField(gravity.truncatedTo(coarseDegree), upload.rotation()));
        coarseVariance = GradientModel.varianceAbove(
                coarseDegree, gravity, upload.guess().radiusM());
        DataSheet sensors = upload.sensors();
        periodS = sensors.gradiometerPeriodS();
        lagS = upload.filter().differencingInterval() * periodS;
        noiseVariances = sensors.gradientNoiseE().stream()
                .mapToDouble(sigma -> sigma * sigma)
                .toArray();
        attitudeVariance = sensors.attitudeNoiseRad() * sensors.attitudeNoiseRad();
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
                    events.report(EventKind.ATTITUDE_MISSING, Subject.GRADIOMETER, 0);
                }
            } else if (hasAttitude) {
                sample.retire();
                use(sample, control, coarse, correction);
            }
        }
    }

    private void use(GradientSample newer, Control control, boolean coarse, Correction correction) {
        GradientSample older = olderHalf(newer.timeS() - lagS);
        if (older == null) {
            // Reaching one interval further back keeps the chain whole, so that the noise of its links still cancels.
            older = olderHalf(newer.timeS() - 2 * lagS);
        }
        if (older == null) {
            return;
        }
        GradientModel model = coarse ? coarseModel : fullModel;
        difference.evaluate(model, newer, older);
        double curvatureE = CURVATURE_FACTOR * model.sensitivityEM() * correction.curvatureM();
        for (int i = 0; i < GradientComponent.COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            double variance = 2 * (noiseVariances[i] + (coarse ? coarseVariance : 0))
                    + attitudeVariance * difference.attitudeSensitivity(i)
                    + curvatureE * curvatureE;
            if (older.trusts(component)
                    && !correction.offer(i, difference.residualE(i), difference.jacobian(i), variance, control)) {
                newer.distrust(component);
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
