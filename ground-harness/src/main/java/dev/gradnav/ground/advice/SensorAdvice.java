package dev.gradnav.ground.advice;

import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.sensor.Cameras;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.instrument.gradient.GradiometerFaults;
import dev.gradnav.sim.instrument.gradient.StarTrackerFaults;
import dev.gradnav.sim.instrument.refraction.RefractionFaults;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.SurfaceForces;
import dev.gradnav.sim.truth.Trajectory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Says which of a run's planned sensors gave nothing, and why. */
public final class SensorAdvice {
    private final Scenario scenario;
    private final Optional<Trajectory> truth;
    private final Set<Integer> camerasWithStars = new HashSet<>();

    public SensorAdvice(Scenario scenario, Optional<Trajectory> truth) {
        this.scenario = scenario;
        this.truth = truth;
    }

    /** Takes a packet that came to the flight software, sound or not. */
    public void add(Packet packet) {
        if (packet.is(RefractionPacket.LAYOUT)
                && PacketCheck.verdict(packet) == Verdict.ACCEPTED
                && packet.entries() > 0) {
            camerasWithStars.add((int) packet.get(RefractionPacket.CAMERA));
        }
    }

    public List<String> advice(Summary.Measurements counts) {
        List<String> advice = new ArrayList<>();
        List<MeasurementType> planned = scenario.get(Keys.MEASUREMENTS);
        if (planned.contains(MeasurementType.GRADIENTS) && counts.gradientsUsed() == 0) {
            advice.add("No gradient was used: " + whyNoGradient(counts));
        }
        if (!planned.contains(MeasurementType.REFRACTION)) {
            return advice;
        }
        List<Integer> silent = IntStream.range(
                        0, scenario.get(Keys.CAMERA_AZIMUTHS).size())
                .boxed()
                .filter(camera -> !camerasWithStars.contains(camera))
                .toList();
        Optional<StarForecast> forecast = silent.isEmpty() ? Optional.empty() : truth.flatMap(this::forecast);
        silent.forEach(camera -> advice.add(
                "No star came from " + StarForecast.name(scenario, camera) + ": " + whyNoStar(camera, forecast)));
        if (!camerasWithStars.isEmpty() && counts.starsUsed() == 0) {
            advice.add("The cameras saw stars, but none was used: "
                    + (counts.starsRejected() > 0
                            ? "they did not fit the orbit. Check the first guess, " + SkyKeys.ATMOSPHERE + " and "
                                    + Keys.ASSUMED_REFRACTION_NOISE + "."
                            : "they came too late, or before the filter had an orbit. Check " + Keys.LATE_WINDOW
                                    + " and the events."));
        }
        return advice;
    }

    private String whyNoGradient(Summary.Measurements counts) {
        if (counts.gradientsRejected() > 0) {
            return "they did not fit the orbit. Check their sign, unit and"
                    + " axes, the first guess, and flight.assumed.gradiometer.";
        }
        if (scenario.get(Keys.FILTER) == FilterKind.DIFFERENCED
                && scenario.get(Keys.DIFFERENCING_INTERVAL) * scenario.get(Keys.GRADIOMETER.period())
                        >= scenario.get(Keys.DURATION)) {
            return "the run is shorter than one differencing interval. Lengthen it, or lower "
                    + Keys.DIFFERENCING_INTERVAL + ".";
        }
        return fault(target -> !target.isSensor()
                        || target.equals(GradiometerFaults.TARGET)
                        || target.equals(StarTrackerFaults.TARGET))
                .orElse("no sample arrived in time with an attitude for it."
                        + " Check the gradiometer, the star tracker and the link."
                        + (AttitudeKeys.turns(scenario)
                                ? " In a fast turn the tracker must read when the gradiometer does, or much more often."
                                : ""));
    }

    private String whyNoStar(int camera, Optional<StarForecast> forecast) {
        return forecast.filter(sky -> sky.starsPerOrbit(camera) == 0)
                .map(sky -> sky.explain(camera))
                .or(() -> fault(target -> target.equals(RefractionFaults.TARGET) || target.equals(FaultTarget.LINK)))
                .orElse("its packets were empty, or did not arrive. Check the camera and the link;"
                        + " gradnav check predicts what it should see.");
    }

    private Optional<String> fault(Predicate<FaultTarget> concerns) {
        return scenario.get(Keys.FAULTS).stream()
                .map(Fault::kind)
                .filter(kind -> concerns.test(kind.target()))
                .findFirst()
                .map(kind -> "the likely cause is the injected " + kind + ". End it before the run does.");
    }

    /** None if the scenario's files have gone since the flight. */
    private Optional<StarForecast> forecast(Trajectory orbit) {
        try {
            Inputs inputs = new Inputs(scenario.without(Keys.RECORDED), note -> {});
            return Optional.of(new StarForecast(
                    scenario,
                    new Cameras(inputs),
                    new Mission(inputs.world(), orbit, SurfaceForces.NONE, inputs.startS())));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
