package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.Upload;
import org.jspecify.annotations.Nullable;

/** Checks each new gradient sample, and offers the six measurements that it gives to the filter. */
final class GradientUpdate {
    /** The second derivative of the vertical gradient is 24 GM/r⁵; a difference keeps less than half of its effect. */
    private static final double CURVATURE_FACTOR = 12;

    /** Low over the Moon, the anomalies curve the gradient about this many times as much as the central term does. */
    private static final double ROUGH_CURVATURE = 20;

    /** An attitude that may be this far wrong spoils a gradient by about 1 E in a low orbit, so that is left out. */
    private static final double ROUGHEST_ATTITUDE_RAD = 3e-4;

    private final GradientBuffers buffers;
    private final EventLog events;
    private final GradientMonitor monitor;
    private final GradientScreen screen;
    private final RateFilter rates;
    private final ThrustUpdate thrust;
    private final DragUpdate drag;
    private final CommonModeLeak leak;
    private final GradientMeasurement measurement;
    private final GradientModel fullModel;
    private final GradientModel coarseModel;
    private final double omittedVariance;
    private final double coarseVariance;
    private final double attitudeVariance;
    private final double curvatureFactor;
    private final double periodS;
    private final double lagS;

    GradientUpdate(
            AidingContext context, GradientMeasurement measurement, GradientBuffers buffers, GradientMonitor monitor) {
        Upload upload = context.upload();
        this.buffers = buffers;
        this.measurement = measurement;
        this.monitor = monitor;
        thrust = new ThrustUpdate(upload, context.filter());
        drag = new DragUpdate(upload, context.filter(), thrust);
        leak = new CommonModeLeak(context.filter().estimate().layout());
        events = context.events();
        screen = new GradientScreen(upload, events);
        rates = new RateFilter(upload);
        periodS = upload.sensors().gradiometerPeriodS();
        lagS = upload.filter().lagSamples() * periodS;
        RotatingField field = upload.gradientField();
        GravityModel gravity = field.model();
        boolean rough = upload.surroundings().roughField();
        curvatureFactor = CURVATURE_FACTOR
                * (rough ? roughness(gravity.radiusM(), upload.guess().radiusM()) : 1)
                / measurement.samples();
        fullModel = new GradientModel(field, rough);
        int coarseDegree = Math.max(Math.min(2, gravity.degree()), gravity.degree() / 2);
        coarseModel = new GradientModel(new RotatingField(gravity.truncatedTo(coarseDegree), upload.rotation()), rough);
        double copies = measurement.samples() == 2 ? 2 : Upload.samplesSharingOmission(periodS);
        coarseVariance = copies
                * GradientModel.varianceAbove(
                        coarseDegree, gravity, upload.guess().radiusM());
        omittedVariance = copies * Math.pow(upload.omittedGradientE(), 2);
        attitudeVariance = Math.pow(upload.sensors().attitudeNoiseRad(), 2);
    }

    /** Deals with every pending sample up to now whose attitude is known. */
    void process(double nowS, Control control, boolean coarse, Correction correction) {
        boolean wanted = control != Control.INHIBIT;
        measurement.restart();
        TimeSeries<GradientSample> samples = buffers.gradients();
        for (int i = buffers.window().firstRecent(samples, nowS), last = samples.floor(nowS); i <= last; i++) {
            GradientSample sample = samples.get(i);
            if (!sample.pending()) {
                continue;
            }
            boolean hasAttitude = wanted && sample.findAttitude(buffers.attitudes(), ROUGHEST_ATTITUDE_RAD);
            if (!wanted || buffers.window().expired(sample, nowS)) {
                sample.retire();
                sample.distrustAll();
                if (wanted && !hasAttitude) {
                    events.report(EventKind.ATTITUDE_MISSING, Subject.STAR_TRACKER, 0);
                }
            } else if (hasAttitude) {
                sample.retire();
                take(i, control, coarse, correction);
            }
        }
    }

    void transfer(StateImage image) {
        rates.transfer(image);
        measurement.transfer(image);
    }

    void transferThrust(StateImage image) {
        thrust.transfer(image);
    }

    private void take(int index, Control control, boolean coarse, Correction correction) {
        GradientSample sample = buffers.gradients().get(index);
        boolean forced = control == Control.FORCE;
        boolean sound = forced || screen.unstuck(buffers.gradients(), index);
        double rateVariance = 0;
        if (sample.fromAccelerometers()) {
            if (sound) {
                // This needs no angular rate, which a strong thrust spoils.
                thrust.use(sample, control, correction);
            }
            if (thrust.changedBefore(sample.timeS())) {
                rates.forget();
                thrust.relearnBiases(sample.timeS());
            }
            if (sound && (thrust.spoilsGradients(sample.timeS()) || !rates.complete(sample))) {
                sample.distrustAll();
                return;
            }
            if (!sound) {
                sample.distrustAll();
            }
            rateVariance = rates.gradientVariance();
        }
        GradientSample older = olderHalf(sample.timeS() - lagS);
        // Reaching one interval further back keeps the chain whole, so that the noise of its links still cancels.
        older = older != null ? older : olderHalf(sample.timeS() - 2 * lagS);
        if (!forced) {
            sound = sound && screen.traceless(sample, older, rateVariance + leak.differenceVariance(sample, older));
            monitor.selfChecked(sound);
        }
        use(
                sample,
                measurement.samples() == 1 ? sample : older,
                coarse,
                measurement.samples() * rateVariance,
                control,
                correction);
        if (sound && sample.fromAccelerometers()) {
            drag.use(sample, control, correction);
        }
    }

    private void use(
            GradientSample newer,
            @Nullable GradientSample older,
            boolean coarse,
            double rateVariance,
            Control control,
            Correction correction) {
        GradientModel model = coarse ? coarseModel : fullModel;
        if (older != null) {
            measurement.evaluate(model, newer, older);
            leak.add(1, newer, measurement.jacobians);
            leak.add(1 - measurement.samples(), older, measurement.jacobians);
            monitor.testForStep(
                    newer,
                    measurement,
                    rateVariance
                            + leak.differenceVariance(newer, older)
                            + (coarse ? coarseVariance : 0)
                            + correction.positionVariance() * model.sensitivityEM() * model.sensitivityEM());
        }
        for (int i = 0; i < GradientComponent.COUNT; i++) {
            GradientComponent component = GradientComponent.at(i);
            if (!newer.trusts(component)) {
                correction.reject(i);
                monitor.faulty(i, measurement.noiseVariance(i));
            } else if (older == null || !older.trusts(component)) {
                monitor.untested(i, measurement.noiseVariance(i));
            } else {
                double curvatureE = curvatureFactor * model.sensitivityEM() * correction.curvatureM();
                double interpolatedRad = Math.max(newer.attitudeErrorRad(), older.attitudeErrorRad());
                double variance = measurement.noiseVariance(i)
                        + omittedVariance
                        + (coarse ? coarseVariance : 0)
                        + rateVariance
                        + (attitudeVariance + interpolatedRad * interpolatedRad) * measurement.attitudeSensitivity(i)
                        + curvatureE * curvatureE;
                Residual residual = correction.offer(
                        i,
                        measurement.residualE(i),
                        measurement.jacobian(i),
                        variance,
                        Correction.given(control, monitor.excludes(i)));
                monitor.tested(i, measurement.plane(i), newer.timeS(), residual);
                if (measurement.tested(i, newer.timeS(), residual, monitor.excludes(i))) {
                    monitor.biasRelearned(newer.timeS());
                }
                if (measurement.absorbsOrbitError(i)) {
                    monitor.confirmOrbitError(i);
                }
                if (!residual.passed() && control != Control.FORCE) {
                    newer.distrust(component);
                    events.report(EventKind.MEASUREMENT_REJECTED, Subject.GRADIOMETER, 0);
                }
            }
        }
    }

    /** The anomalies that reach a height are about as wide as it is, which sets how sharply they curve the gradient. */
    private static double roughness(double bodyRadiusM, double orbitRadiusM) {
        return Math.max(1, Math.min(ROUGH_CURVATURE, Math.pow(bodyRadiusM / (orbitRadiusM - bodyRadiusM), 2)));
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
