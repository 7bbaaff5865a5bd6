package dev.gradnav.flight.aiding.gradient.fix;

import dev.gradnav.flight.aiding.gradient.GradientBuffers;
import dev.gradnav.flight.aiding.gradient.GradientSample;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.RotatingField;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.FixSettings;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/** Fixes the newest gradient sample of each frame, and finds the velocity from fixes some minutes apart. */
public final class Fixer {
    /** Until a window has been solved, a scale is taken to be one within this. */
    private static final double SCALE_SIGMA = 0.2;

    /** The velocity rests on one to two of these shares of an orbit. */
    private static final double BASELINE_ORBITS = 1.0 / 18;

    private static final double LONGEST_ORBITS = 0.2;

    /** What the coarse field of {@link Shooting} leaves, in m/s. */
    private static final double LEAST_VELOCITY_SIGMA = 0.2;

    private final Upload upload;
    private final GradientBuffers buffers;
    private final EventLog events;
    private final PacketSink telemetry;
    private final PositionFix plain;
    private final CalibratingFix calibrating;
    private final WindowFit window;
    private final Shooting shooting;
    private final double orbitS;
    private final double modelVariance;
    private final Vector3 zenith;
    private final Reading reading = new Reading();
    private final Vector3 start = new Vector3();
    private final Packet packet = new Packet();
    private final OrbitState state = new OrbitState();
    private Fix fix = new Fix();
    private double velocitySigma;

    private final double[] biasesE = new double[GradientComponent.COUNT];
    private final double[] biasSigmasE = new double[GradientComponent.COUNT];
    private final Calibration calibration;
    private final OrbitState older = new OrbitState();
    private final OrbitState newer = new OrbitState();
    private double fixedS;
    private double olderSigmaM;
    private double newerSigmaM;

    public Fixer(Upload upload, GradientBuffers buffers, EventLog events, PacketSink telemetry) {
        this.upload = upload;
        this.buffers = buffers;
        this.events = events;
        this.telemetry = telemetry;
        FixSettings settings = upload.fix();
        RotatingField field = upload.gradientField();
        calibration = new Calibration(settings.armM(), settings.windowS() > 0 ? SCALE_SIGMA : Double.POSITIVE_INFINITY);
        plain = new PositionFix(field);
        calibrating = new CalibratingFix(field, calibration, settings.armM());
        shooting = new Shooting(upload);
        window = new WindowFit(upload, field, shooting);
        orbitS = upload.orbitPeriodS();
        // An attitude error turns the tensor, whose eigenvalues are 3 GM/r³ apart.
        double turnedE = 3
                * upload.gravity().gm()
                / Math.pow(upload.guess().radiusM(), 3)
                / FieldPoint.EOTVOS
                * upload.sensors().attitudeNoiseRad();
        modelVariance = Math.pow(upload.omittedGradientE(), 2) + turnedE * turnedE;
        zenith = Vector3.of(
                settings.zenith().get(0),
                settings.zenith().get(1),
                settings.zenith().get(2));
        Arrays.setAll(biasesE, settings.biasesE()::get);
        Arrays.fill(biasSigmasE, settings.biasSigmaE());
    }

    /** Takes a bias that a filter has estimated, if that is known better than the one in use. */
    public void offerBias(int component, double biasE, double sigmaE) {
        if (sigmaE < biasSigmasE[component]) {
            biasesE[component] = biasE;
            biasSigmasE[component] = sigmaE;
        }
    }

    /**
     * Fixes the newest sample that has an attitude, unless it was fixed before. False if that gave no position.
     *
     * @param expected the orbit as far as it is known. The velocity is taken from it until fixes give one.
     * @param trusted whether its position is near enough to start a calibrating fix from
     */
    public boolean next(double nowS, OrbitState expected, boolean trusted) {
        TimeSeries<GradientSample> samples = buffers.gradients();
        for (int i = samples.floor(nowS); i >= 0 && samples.get(i).timeS() > fixedS; i--) {
            GradientSample sample = samples.get(i);
            if (buffers.attitudes().interpolate(sample.timeS(), reading.attitude)) {
                fixedS = sample.timeS();
                reading.timeS = fixedS;
                return (sample.unsymmetrised() ? calibrate(sample, expected, trusted) : solve(sample))
                        && follow(expected);
            }
        }
        return false;
    }

    /** The last fix. */
    public Fix fix() {
        return fix;
    }

    /** Its time and position, with a velocity. */
    public OrbitState state() {
        return state;
    }

    /** On each axis, in m/s; infinite if the fixes have not yet given a velocity. */
    public double velocitySigma() {
        return velocitySigma;
    }

    public int savedBytesMax() {
        return window.savedBytesMax();
    }

    public void transfer(StateImage image) {
        image.reals(biasesE);
        image.reals(biasSigmasE);
        calibration.transfer(image);
        older.transfer(image);
        newer.transfer(image);
        fixedS = image.real(fixedS);
        olderSigmaM = image.real(olderSigmaM);
        newerSigmaM = image.real(newerSigmaM);
        window.transfer(image);
    }

    private boolean solve(GradientSample sample) {
        if (sample.fromAccelerometers()) {
            return false;
        }
        for (int i = 0; i < GradientComponent.COUNT; i++) {
            double driftE = upload.errors().driftsEPerS().get(i)
                    * (fixedS - upload.schedule().startS());
            double periodicE = upload.sensors().periodicAmplitudeE().get(i);
            plain.set(
                    GradientComponent.at(i),
                    sample.valueE(GradientComponent.at(i)) - biasesE[i],
                    Math.sqrt(noiseVariance(i)
                            + biasSigmasE[i] * biasSigmasE[i]
                            + periodicE * periodicE / 2
                            + driftE * driftE));
        }
        fix = plain.solve(fixedS, reading.attitude, zenith);
        return true;
    }

    private boolean calibrate(GradientSample sample, OrbitState expected, boolean trusted) {
        for (int k = 0; k < Reading.COMPONENTS; k++) {
            reading.valuesE[k] = sample.unsymmetrisedE(k);
            reading.sigmasE[k] =
                    Math.sqrt(noiseVariance(GradientComponent.of(k / 3, k % 3).ordinal()));
        }
        if (trusted) {
            start.set(expected.position()).addScaled(fixedS - expected.timeS(), expected.velocity());
        } else {
            reading.attitude
                    .apply(zenith, start)
                    .normalize()
                    .scale(upload.guess().radiusM());
        }
        fix = calibrating.solve(reading, start);
        if (fix.quality == Fix.Quality.NO_FIT) {
            return true;
        }
        if (upload.fix().windowS() == 0) {
            telemetry.accept(calibrating.found.writeTo(packet, fixedS));
        } else if (window.add(reading, fix.position)) {
            if (window.solve(calibrating.found, calibration)) {
                telemetry.accept(calibration.writeTo(packet, fixedS));
            } else {
                events.report(EventKind.CALIBRATION_FAILED, Subject.GRADIOMETER, 0);
            }
        }
        return true;
    }

    private boolean follow(OrbitState expected) {
        // With no zenith to go by, only a good fix has been told from its antipode.
        boolean sideUnknown = zenith.norm() == 0 && fix.quality != Fix.Quality.GOOD;
        if (fix.quality == Fix.Quality.NO_FIT || sideUnknown || !Double.isFinite(fix.sigmaM())) {
            events.report(EventKind.FIX_FAILED, Subject.GRADIOMETER, 0);
            return false;
        }
        state.set(expected).setTime(fixedS);
        state.position().set(fix.position);
        velocitySigma = Double.POSITIVE_INFINITY;
        if (fix.quality == Fix.Quality.GOOD) {
            findVelocity();
        } else {
            events.report(EventKind.FIX_ILL_CONDITIONED, Subject.GRADIOMETER, fix.sigmaM());
        }
        return true;
    }

    private void findVelocity() {
        if (fixedS - newer.timeS() >= BASELINE_ORBITS * orbitS) {
            older.set(newer);
            newer.set(state);
            olderSigmaM = newerSigmaM;
            newerSigmaM = fix.sigmaM();
        }
        double spanS = fixedS - older.timeS();
        // The biases shift each fix in a way that turns with the body, so a slew between two would pass for a velocity.
        if (spanS < LONGEST_ORBITS * orbitS && buffers.attitudes().slewedS() <= older.timeS()) {
            shooting.aim(state, older);
            velocitySigma = Math.hypot(Math.max(fix.sigmaM(), olderSigmaM) / spanS, LEAST_VELOCITY_SIGMA);
        }
    }

    private double noiseVariance(int component) {
        double whiteE = upload.sensors().gradientNoiseE().get(component);
        return whiteE * whiteE + modelVariance;
    }
}
