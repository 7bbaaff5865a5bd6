package dev.gradnav.ground.setup;

import dev.gradnav.ground.orbit.AttitudeFile;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Mounting;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pointing;
import dev.gradnav.sim.truth.Spacecraft;
import java.nio.file.Path;
import java.util.List;

/** Builds the simulated body: how it points, and where its gradiometer sits. */
public final class AttitudeSetup {
    private static final String ROLE = "truth_attitude";

    private final Scenario scenario;
    private final Pointing pointing;

    /** Loads the attitude file, if there is one, so that a bad one shows before any orbit is propagated. */
    public AttitudeSetup(Inputs inputs) {
        scenario = inputs.scenario();
        AttitudeKeys.requireSense(scenario);
        Pointing reference =
                switch (scenario.get(AttitudeKeys.POINTING)) {
                    case ORBITAL -> Pointing.ORBITAL;
                    case INERTIAL -> Pointing.INERTIAL;
                    case SUN -> Pointing.sun(inputs.world());
                    case FILE -> fromFile(inputs);
                };
        pointing = scenario.find(AttitudeKeys.OFFSET)
                .map(offset -> reference.offsetBy(Mounting.rotation(offset)))
                .orElse(reference)
                .with(AttitudeKeys.slews(scenario), inputs.startS());
    }

    /** The scenario's spacecraft and noise, with no instrument yet. The seed gives each one the same attitude. */
    public Payload emptyPayload(Mission mission, List<Fault> faults) {
        Noise noise = new Noise(scenario.get(Keys.SEED));
        Spacecraft spacecraft = new Spacecraft(
                mission.trajectory(),
                mission.startS(),
                pointing,
                AttitudeKeys.gradiometer(scenario),
                Math.toRadians(scenario.get(Keys.WOBBLE)),
                noise);
        return new Payload(mission, spacecraft, noise, faults);
    }

    private static Pointing fromFile(Inputs inputs) {
        Path file = Inputs.existing(
                inputs.scenario(), AttitudeKeys.FILE, inputs.scenario().get(AttitudeKeys.FILE));
        AttitudeFile read =
                inputs.share(AttitudeFile.class, List.of(file), () -> AttitudeFile.read(file, inputs.world()));
        read.requireSpan(inputs.startS(), inputs.endS(), Inputs.SPAN_TOLERANCE_S);
        read.assumptions().forEach(inputs::note);
        inputs.use(ROLE, "from an AEM, " + read.samples() + " attitudes", List.of(file));
        return read.pointing();
    }
}
