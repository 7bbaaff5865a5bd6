package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.score.Summary;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;

/** The numbers that a campaign keeps of each run. Their labels are columns of {@code runs.csv}. */
public enum Metric {
    POSITION_RMS_M,
    RADIAL_RMS_M,
    ALONG_RMS_M,
    CROSS_RMS_M,
    VELOCITY_RMS_M_S,
    POSITION_MAX_M,
    MEAN_NEES,
    WITHIN_3_SIGMA,
    STARS_PER_ORBIT,
    MISLEADING_SHARE,
    SENSOR_FAILURES,
    FILTER_RESETS,
    FALSE_ALARMS,
    FAULTS_INJECTED,
    FAULTS_DETECTED,
    RECOVERY_S,
    UNRECOVERED,
    EXPECTATIONS_FAILED,
    NOMINAL_SHARE,
    MISLEADING_AFTER_FAULTS,
    BURNS_DETECTED;

    String label() {
        return Field.label(this);
    }

    /** The value in a run's summary, if the run has one. */
    Optional<Double> of(Summary run) {
        Optional<Summary.Accuracy> accuracy = Optional.ofNullable(run.accuracy());
        Optional<Summary.Rms> position = accuracy.map(Summary.Accuracy::positionRmsM);
        Optional<? extends Number> value =
                switch (this) {
                    case POSITION_RMS_M -> position.map(Summary.Rms::total);
                    case RADIAL_RMS_M -> position.map(Summary.Rms::radial);
                    case ALONG_RMS_M -> position.map(Summary.Rms::along);
                    case CROSS_RMS_M -> position.map(Summary.Rms::cross);
                    case VELOCITY_RMS_M_S ->
                        accuracy.map(scored -> scored.velocityRms().total());
                    case POSITION_MAX_M -> accuracy.map(Summary.Accuracy::positionMaxM);
                    case MEAN_NEES -> accuracy.map(Summary.Accuracy::meanNees);
                    case WITHIN_3_SIGMA -> accuracy.map(Summary.Accuracy::withinThreeSigma);
                    case STARS_PER_ORBIT ->
                        Optional.ofNullable(run.measurements()).map(Summary.Measurements::starsPerOrbit);
                    case MISLEADING_SHARE -> Optional.ofNullable(run.health().misleadingShare());
                    case NOMINAL_SHARE -> Optional.ofNullable(run.health().nominalShare());
                    case MISLEADING_AFTER_FAULTS ->
                        Optional.ofNullable(run.health().misleadingAfterFaults());
                    case BURNS_DETECTED ->
                        Optional.ofNullable(run.health().events())
                                .map(reported -> run.burns().stream()
                                        .filter(burn -> !burn.announced())
                                        .count());
                    case SENSOR_FAILURES -> Optional.ofNullable(run.health().sensorFailures());
                    case FILTER_RESETS -> Optional.ofNullable(run.health().filterResets());
                    case FALSE_ALARMS -> Optional.ofNullable(run.health().falseAlarms());
                    case FAULTS_INJECTED -> Optional.of(run.faults().size());
                    case FAULTS_DETECTED ->
                        Optional.ofNullable(run.health().events())
                                .map(reported -> run.faults().stream()
                                        .filter(Summary.FaultResponse::detected)
                                        .count());
                    case RECOVERY_S -> lastToEnd(run).flatMap(fault -> Optional.ofNullable(fault.recoveryS()));
                    case UNRECOVERED -> lastToEnd(run).map(fault -> fault.recoveryS() == null ? 1 : 0);
                    case EXPECTATIONS_FAILED ->
                        Optional.of(run.expectations().stream()
                                .filter(each -> !each.met())
                                .count());
                };
        return value.map(Number::doubleValue).filter(Double::isFinite);
    }

    /** Nothing if a fault lasts to the end of the run, since there is then no recovery to look for. */
    private static Optional<Summary.FaultResponse> lastToEnd(Summary run) {
        return run.faults().stream()
                .max(Comparator.comparingDouble(
                        fault -> Objects.requireNonNullElse(fault.endS(), Double.POSITIVE_INFINITY)))
                .filter(fault -> fault.endS() != null);
    }
}
