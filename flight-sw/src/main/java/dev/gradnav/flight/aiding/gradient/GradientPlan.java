package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.BiasCalibration;
import dev.gradnav.flight.upload.ErrorSizes;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Collections;
import java.util.List;

/** Gravity gradients. The augmented filter carries the gradiometer's errors, and the differenced one cancels them. */
public final class GradientPlan implements AidingPlan {
    private static final int COUNT = GradientComponent.COUNT;
    /** This lets the periodic error lie about a tenth of a low orbit's frequency away from it. */
    private static final double PERIODIC_ORBITS = 2;

    private static final double LEAST_PERIODIC_E = 1e-4;
    private static final double LEAST_DRIFT_E_S = 1e-12;
    private static final double COMMON_MODE_BIAS_M_S2 = 1e-4;

    @Override
    public String name() {
        return "gradient";
    }

    @Override
    public void declare(Upload upload, StateList states) {
        if (upload.filter().kind() == FilterKind.AUGMENTED) {
            declareErrors(upload, states);
        }
        CommonModeLeak.declare(upload, states);
        // On a body that turns, the tracker's misalignment does not cancel in a difference. It is estimated, since the
        // monitors would take what a considered one leaves for an error of the orbit.
        double sigmaRad = upload.errors().trackerAlignmentRad();
        if (upload.filter().kind() == FilterKind.DIFFERENCED
                && AttitudeSettings.of(upload).turns()
                && sigmaRad > 0) {
            states.add(DifferencedGradient.MISALIGNMENT, Collections.nCopies(3, Parameter.constant(sigmaRad)));
        }
    }

    private static void declareErrors(Upload upload, StateList states) {
        ErrorSizes sizes = upload.errors();
        List<Double> amplitudesE = upload.sensors().periodicAmplitudeE();
        if (Collections.max(amplitudesE) > 0) {
            amplitudesE.forEach(amplitude -> states.add(
                    Nuisance.GRADIENT_PERIODIC,
                    2,
                    Parameter.gaussMarkov(
                            Math.max(amplitude, LEAST_PERIODIC_E) / Math.sqrt(2),
                            PERIODIC_ORBITS * upload.orbitPeriodS())));
            PeriodicTuning.declare(states);
        }
        upload.calibration()
                .ifPresentOrElse(
                        known -> declareCalibrated(known, sizes, states), () -> declareUncalibrated(sizes, states));
        if (states.has(Nuisance.DRAG) && sizes.commonModeNoise() > 0) {
            states.add(
                    Nuisance.COMMON_MODE_BIAS,
                    1,
                    Parameter.constant(COMMON_MODE_BIAS_M_S2).withWalk(sizes.biasWalkE() * FieldPoint.EOTVOS));
        }
        states.add(Nuisance.TRACKER_ALIGNMENT, 3, Parameter.constant(sizes.trackerAlignmentRad()));
        states.add(Nuisance.GRADIENT_SCALE, COUNT, Parameter.constant(sizes.scaleError()));
        states.setRate(Nuisance.GRADIENT_BIAS, Nuisance.GRADIENT_DRIFT);
        // A calibration may have caused the divergence, and the oscillators have taken up some of the orbit's error.
        states.resetTo(Nuisance.GRADIENT_BIAS, sizes.biasE());
        states.resetToZero(Nuisance.GRADIENT_PERIODIC);
    }

    @Override
    public AidingSource start(AidingContext context) {
        return new GradientSource(context);
    }

    /** The rehearsed gradiometer has the inertial axes, so the tracker's attitude is its mounting. */
    @Override
    public Rehearsal rehearsal(Upload upload) {
        List<Double> mounting = AttitudeSettings.of(upload).trackerMounting();
        GradientModel model = new GradientModel(upload.gradientField(), false);
        Matrix3 identity = new Matrix3().setDiagonal(1);
        Packet packet = new Packet();
        return (state, frame, sink) -> {
            packet.begin(AttitudePacket.LAYOUT, state.timeS());
            for (int i = 0; i < mounting.size(); i++) {
                packet.set(AttitudePacket.QUATERNION, i, mounting.get(i));
            }
            sink.accept(packet.seal(frame));
            model.evaluate(state.timeS(), state.position(), identity);
            packet.begin(GradiometerPacket.LAYOUT, state.timeS());
            for (int i = 0; i < COUNT; i++) {
                packet.set(GradiometerPacket.GRADIENT, i, model.valueE(GradientComponent.at(i)));
            }
            sink.accept(packet.seal(frame));
        };
    }

    private static void declareCalibrated(BiasCalibration known, ErrorSizes sizes, StateList states) {
        for (int i = 0; i < COUNT; i++) {
            states.add(
                    Nuisance.GRADIENT_BIAS,
                    1,
                    Parameter.constant(known.biasSigmasE().get(i))
                            .withMean(known.biasesE().get(i))
                            .withWalk(sizes.biasWalkE()));
            states.add(
                    Nuisance.GRADIENT_DRIFT,
                    1,
                    Parameter.constant(known.driftSigmasEPerS().get(i))
                            .withMean(known.driftsEPerS().get(i)));
        }
    }

    private static void declareUncalibrated(ErrorSizes sizes, StateList states) {
        states.add(
                Nuisance.GRADIENT_BIAS, COUNT, Parameter.constant(sizes.biasE()).withWalk(sizes.biasWalkE()));
        if (Collections.max(sizes.driftsEPerS()) > 0) {
            sizes.driftsEPerS()
                    .forEach(drift -> states.add(
                            Nuisance.GRADIENT_DRIFT, 1, Parameter.constant(Math.max(drift, LEAST_DRIFT_E_S))));
        }
    }
}
