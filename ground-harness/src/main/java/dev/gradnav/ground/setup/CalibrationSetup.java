package dev.gradnav.ground.setup;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.BiasCalibration;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.ground.format.CalibrationFile;
import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Builds the calibration of the gradiometer that a scenario gives the flight software, if it gives one. */
final class CalibrationSetup {
    private static final double HOUR_S = UploadSetup.SECONDS_PER_HOUR;
    private static final double FRESH_HOURS = 48;
    private static final double LEAST_SIGMA_E = 1e-9;

    private CalibrationSetup() {}

    static Optional<BiasCalibration> of(Inputs inputs) {
        Scenario scenario = inputs.scenario();
        if (scenario.states(Keys.CALIBRATION) && scenario.states(Keys.BIAS_CALIBRATION)) {
            throw scenario.error(Keys.CALIBRATION, "cannot go with " + Keys.BIAS_CALIBRATION + "; remove one of them");
        }
        double sigmaE = scenario.get(Keys.BIAS_CALIBRATION_ERROR);
        return scenario.find(Keys.CALIBRATION)
                .map(file -> fromFile(inputs, Inputs.existing(scenario, Keys.CALIBRATION, file)))
                .or(() -> scenario.find(Keys.BIAS_CALIBRATION)
                        .map(biasesE -> Arrays.stream(GradientComponent.values())
                                .map(component ->
                                        withoutDrift(scenario, component, biasesE.get(component.ordinal()), sigmaE))
                                .toList()))
                .map(all -> new BiasCalibration(
                        all.stream().map(CalibrationFile.Component::biasE).toList(),
                        all.stream().map(CalibrationFile.Component::biasSigmaE).toList(),
                        all.stream().map(one -> one.driftEPerH() / HOUR_S).toList(),
                        all.stream().map(one -> one.driftSigmaEPerH() / HOUR_S).toList()));
    }

    private static List<CalibrationFile.Component> fromFile(Inputs inputs, Path file) {
        Scenario scenario = inputs.scenario();
        CalibrationFile calibration = CalibrationFile.read(file);
        inputs.use("calibration", "of " + calibration.epoch(), List.of(file));
        if (scenario.get(Keys.FILTER) == FilterKind.DIFFERENCED) {
            inputs.note("the differenced filter cancels the biases, so only the position fix uses " + Keys.CALIBRATION
                    + "; to navigate with it, --set " + Keys.FILTER + "=augmented");
        }
        double hours = (inputs.startS()
                        - Dates.parse(calibration.epoch()).orElseThrow().gpsSeconds(inputs.world()))
                / HOUR_S;
        if (Math.abs(hours) > FRESH_HOURS) {
            inputs.note(file + " is " + Decimals.fixed(Math.abs(hours) / 24, 0)
                    + " days from the start, and is trusted that much less");
        }
        return Arrays.stream(GradientComponent.values())
                .map(component -> Optional.ofNullable(calibration.components().get(Field.label(component)))
                        .map(known -> known.after(hours, scenario.get(Keys.ASSUMED_BIAS_WALK)))
                        .orElseGet(() -> withoutDrift(scenario, component, 0, scenario.get(Keys.ASSUMED_BIAS))))
                .toList();
    }

    private static CalibrationFile.Component withoutDrift(
            Scenario scenario, GradientComponent component, double biasE, double sigmaE) {
        return new CalibrationFile.Component(
                biasE,
                Math.max(sigmaE, LEAST_SIGMA_E),
                0,
                Math.max(scenario.get(Keys.ASSUMED_DRIFT).get(component.ordinal()), LEAST_SIGMA_E),
                0);
    }
}
