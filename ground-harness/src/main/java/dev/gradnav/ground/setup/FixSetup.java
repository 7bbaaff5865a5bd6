package dev.gradnav.ground.setup;

import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.upload.BiasCalibration;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.FixSettings;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.GradiometerModel;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.truth.Noise;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/** Builds what the position fix is told, and refuses the settings that it cannot work with. */
final class FixSetup {
    private FixSetup() {}

    static FixSettings settings(Scenario scenario, Optional<BiasCalibration> calibration) {
        GradiometerModel model = scenario.get(Keys.GRADIOMETER_MODEL);
        boolean cold = Keys.startsCold(scenario);
        boolean fixesOnly = scenario.get(Keys.FILTER) == FilterKind.FIX;
        if (model == GradiometerModel.UNSYMMETRISED && !fixesOnly) {
            throw scenario.error(
                    Keys.GRADIOMETER_MODEL,
                    "is unsymmetrised, which only the fix can calibrate; set " + Keys.FILTER + " to fix");
        }
        if ((cold || fixesOnly)
                && (model == GradiometerModel.ACCELEROMETERS
                        || !scenario.get(Keys.MEASUREMENTS).contains(MeasurementType.GRADIENTS))) {
            throw scenario.error(
                    cold ? Keys.START_MODE : Keys.FILTER,
                    "needs the position fix, and that needs gradients from the tensor or the"
                            + " unsymmetrised model; change one of them");
        }
        if (cold && Keys.statesInitialState(scenario)) {
            throw scenario.error(
                    Keys.START_MODE, "is cold, which has no use for flight.initial_state; remove one of them");
        }
        List<Double> armM = scenario.get(Keys.UNSYMMETRISED_ARM);
        if (armM.stream().allMatch(part -> part == 0)) {
            throw scenario.error(Keys.UNSYMMETRISED_ARM, "has no length; give the arm in metres");
        }
        Vector3D zenith = zenith(scenario, cold || fixesOnly);
        return new FixSettings(
                cold,
                calibration.map(BiasCalibration::biasesE).orElseGet(() -> spoiledBiases(scenario)),
                calibration
                        .map(known -> Collections.max(known.biasSigmasE()))
                        .orElse(scenario.get(Keys.BIAS_CALIBRATION_ERROR)),
                List.of(zenith.getX(), zenith.getY(), zenith.getZ()),
                armM,
                model == GradiometerModel.UNSYMMETRISED ? scenario.get(Keys.FIX_WINDOW) : 0);
    }

    /** Zero if the body does not keep one side up. Only a rough field then tells a position from its antipode. */
    private static Vector3D zenith(Scenario scenario, boolean needed) {
        boolean upright = scenario.get(AttitudeKeys.ASSUMED_UPRIGHT);
        if (scenario.get(Keys.GRADIOMETER_MODEL) == GradiometerModel.UNSYMMETRISED
                && (!upright || scenario.get(AttitudeKeys.ASSUMED_TURNS))) {
            throw scenario.error(
                    Keys.GRADIOMETER_MODEL,
                    "is unsymmetrised, whose fix starts from the zenith and so needs a body that keeps "
                            + "still in the orbital frame; choose the tensor model, or orbital pointing without slews");
        }
        if (needed && !upright && !scenario.states(AttitudeKeys.ASSUMED_UPRIGHT)) {
            throw scenario.error(
                    Keys.startsCold(scenario) ? Keys.START_MODE : Keys.FILTER,
                    "needs the position fix, which tells a position from its antipode by which side of "
                            + "the body is up, and this body keeps no side up; start a filter from a guess, or set "
                            + AttitudeKeys.ASSUMED_UPRIGHT
                            + " to false to let the field decide, which takes a very well calibrated gradiometer");
        }
        return upright ? AttitudeKeys.zenith(scenario) : Vector3D.ZERO;
    }

    /** A calibration made on the ground or on an earlier flight, which is wrong by the stated sigma. */
    private static List<Double> spoiledBiases(Scenario scenario) {
        RandomGenerator random = new Noise(scenario.get(Keys.SEED)).stream("bias_calibration");
        double sigmaE = scenario.get(Keys.BIAS_CALIBRATION_ERROR);
        return scenario.get(Keys.BIAS).stream()
                .map(bias -> bias + sigmaE * random.nextGaussian())
                .toList();
    }
}
