package dev.gradnav.ground.sensor;

import dev.gradnav.flight.packet.AccelerometerPacket;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.UnsymmetrisedPacket;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.GradiometerModel;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.Triad;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.Sensor;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.Gradiometer;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.instrument.gradient.AccelerometerTriad;
import dev.gradnav.sim.instrument.gradient.GradiometerFaults;
import dev.gradnav.sim.instrument.gradient.StarTrackerFaults;
import dev.gradnav.sim.instrument.gradient.UnsymmetrisedGradiometer;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Mounting;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.TrueGradients;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.orekit.utils.Constants;

/**
 * The gradiometer, with the star tracker that gives its attitude. Its keys are in {@link Keys} and
 * {@link AttitudeKeys}.
 */
public final class GradientSensor implements Sensor {
    @Override
    public MeasurementType type() {
        return MeasurementType.GRADIENTS;
    }

    @Override
    public String title() {
        return "Gradient";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public List<FaultKind> faultKinds() {
        return Stream.concat(GradiometerFaults.KINDS.stream(), StarTrackerFaults.KINDS.stream())
                .toList();
    }

    @Override
    public boolean isUsedByDefault(Scenario scenario) {
        return true;
    }

    /** It sends its packets even if the filter does not use them. */
    @Override
    public boolean isFlown(Scenario scenario) {
        return true;
    }

    @Override
    public boolean isReplacedByRecording() {
        return true;
    }

    /** A wrong attitude may show only in the gradients that it turns. */
    @Override
    public boolean reveals(FaultTarget target, EventKind kind, Subject subject) {
        return Sensor.super.reveals(target, kind, subject)
                || (subject == Subject.GRADIOMETER
                        && (kind == EventKind.MEASUREMENT_REJECTED || kind == EventKind.READINGS_STEPPED));
    }

    @Override
    public List<Keys.Timing> timings() {
        return List.of(Keys.GRADIOMETER, Keys.STAR_TRACKER);
    }

    @Override
    public List<Layout> packets(Keys.Timing instrument) {
        return instrument.equals(Keys.STAR_TRACKER)
                ? List.of(AttitudePacket.LAYOUT)
                : List.of(GradiometerPacket.LAYOUT, AccelerometerPacket.LAYOUT, UnsymmetrisedPacket.LAYOUT);
    }

    @Override
    public Consumer<Payload> instruments(Inputs inputs) {
        Scenario scenario = inputs.scenario();
        TrueGradients gradients = inputs.trueGradients();
        if (inputs.recorded().isPresent()) {
            return payload -> {};
        }
        StarTracker.Settings tracker = new StarTracker.Settings(
                Keys.STAR_TRACKER.sampling(scenario),
                scenario.get(Keys.TRACKER_NOISE) * Constants.ARC_SECONDS_TO_RADIANS);
        return payload -> {
            payload.add(
                    StarTrackerFaults.TARGET,
                    new StarTracker(tracker, AttitudeKeys.tracker(scenario), payload.noise()));
            payload.add(
                    GradiometerFaults.TARGET,
                    gradiometer(
                            scenario,
                            gradients.along(
                                    payload.mission(),
                                    Keys.GRADIOMETER.sampling(scenario).periodS()),
                            payload));
        };
    }

    @Override
    public void check(Scenario scenario) {
        AttitudeKeys.requireSense(scenario);
    }

    /** The flight software gets the nominal mountings, and never the errors that the simulator draws. */
    @Override
    public Upload configure(Upload upload, Scenario scenario) {
        List<Double> mounting = scenario.states(AttitudeKeys.TRACKER_MOUNTING)
                ? Mounting.quaternion(AttitudeKeys.gradiometer(scenario)
                        .nominal()
                        .applyInverseTo(AttitudeKeys.tracker(scenario).nominal()))
                : AttitudeSettings.USUAL.trackerMounting();
        return new AttitudeSettings(
                        mounting, scenario.get(AttitudeKeys.ASSUMED_TURNS), scenario.get(AttitudeKeys.ASSUMED_MISMATCH))
                .addTo(upload);
    }

    private static Instrument gradiometer(Scenario scenario, TrueGradients gradients, Payload payload) {
        Mission mission = payload.mission();
        Noise noise = payload.noise();
        if (scenario.get(Keys.GRADIOMETER_MODEL) == GradiometerModel.UNSYMMETRISED) {
            return new UnsymmetrisedGradiometer(
                    new UnsymmetrisedGradiometer.Settings(
                            Keys.GRADIOMETER.sampling(scenario),
                            scenario.get(Keys.WHITE_NOISE),
                            scenario.get(Keys.UNSYMMETRISED_SCALES),
                            scenario.get(Keys.UNSYMMETRISED_BIASES),
                            scenario.get(Keys.UNSYMMETRISED_ARM)),
                    gradients,
                    noise);
        }
        if (Triad.flown(scenario)) {
            return new AccelerometerTriad(
                    Triad.of(scenario), payload.spacecraft(), mission.surface(), gradients, noise);
        }
        Gradiometer.Settings settings = new Gradiometer.Settings(
                Keys.GRADIOMETER.sampling(scenario),
                scenario.get(Keys.WHITE_NOISE),
                scenario.get(Keys.BIAS),
                scenario.get(Keys.DRIFT),
                scenario.get(Keys.PERIODIC_AMPLITUDE),
                scenario.get(Keys.PERIODIC_OFFSET));
        return new Gradiometer(settings, mission, gradients, noise);
    }
}
