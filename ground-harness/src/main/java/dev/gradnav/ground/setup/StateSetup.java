package dev.gradnav.ground.setup;

import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.orbit.Opm;
import dev.gradnav.ground.orbit.OrbitFormat;
import dev.gradnav.ground.orbit.OrbitFrame;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.environment.World;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orekit.frames.Transform;
import org.orekit.utils.CartesianDerivativesFilter;

/** Single states, of the truth or the first guess, that a scenario gives as an OPM or in another frame than GCRF. */
final class StateSetup {
    private static final double LEAST_POSITION_SIGMA_M = 1e-3;
    private static final double LEAST_VELOCITY_SIGMA_M_S = 1e-6;

    private final World world;
    private final Consumer<String> notes;
    private final Map<String, DataUsed> used = new TreeMap<>();

    StateSetup(World world, Consumer<String> notes) {
        this.world = world;
        this.notes = notes;
    }

    /** The OPMs that were read, by their role. */
    Map<String, DataUsed> used() {
        return used;
    }

    /** What a scenario says of its orbit file. */
    static OrbitOptions options(Scenario scenario) {
        return new OrbitOptions(
                scenario.find(Keys.ORBIT_SATELLITE).orElse(null),
                scenario.find(Keys.ORBIT_FRAME).orElse(null),
                scenario.find(Keys.ORBIT_TIME_SCALE).orElse(null));
    }

    /** The scenario, with the state of each OPM under the keys that stand for it. */
    Scenario resolve(Scenario stated) {
        requireSense(stated);
        Scenario scenario = stated.find(Keys.ORBIT_FILE)
                .filter(file -> OrbitFormat.of(file) == OrbitFormat.OPM)
                .map(file -> withTruth(stated, read("truth_state", file, options(stated))))
                .orElse(stated);
        return stated.find(Keys.INITIAL_FILE)
                .map(file -> Inputs.existing(stated, Keys.INITIAL_FILE, file))
                .map(file -> withGuess(
                        scenario,
                        read(
                                "initial_state",
                                file,
                                new OrbitOptions(
                                        null, stated.find(Keys.INITIAL_FRAME).orElse(null), null))))
                .orElse(scenario);
    }

    /** From the frame that a key names, or else from GCRF, into GCRF. */
    static Transform toInertial(Scenario scenario, Key<OrbitFrame> frame, double timeS, World world) {
        return scenario.find(frame)
                .orElse(OrbitFrame.GCRF)
                .in(world)
                .getTransformTo(world.inertial(), world.date(timeS));
    }

    /** The sigmas of a position and a velocity on the axes that a transform leads to. */
    static List<Double> turned(List<Double> sigmas, Transform transform) {
        double[][] jacobian = new double[sigmas.size()][sigmas.size()];
        transform.getJacobian(CartesianDerivativesFilter.USE_PV, jacobian);
        return Stream.of(jacobian)
                .map(row -> Math.sqrt(IntStream.range(0, row.length)
                        .mapToDouble(i -> Math.pow(row[i] * sigmas.get(i), 2))
                        .sum()))
                .toList();
    }

    private void requireSense(Scenario stated) {
        if (stated.states(Keys.ORBIT_FRAME) && !stated.states(Keys.ORBIT_FILE) && !stated.states(Keys.ORBIT_POSITION)) {
            throw stated.error(
                    Keys.ORBIT_FRAME,
                    "goes only with " + Keys.ORBIT_FILE + " or " + Keys.ORBIT_POSITION + "; remove it");
        }
        if (stated.states(Keys.ORBIT_TIME_SCALE) && !stated.states(Keys.ORBIT_FILE)) {
            throw stated.error(Keys.ORBIT_TIME_SCALE, "goes only with " + Keys.ORBIT_FILE + "; remove it");
        }
        for (Key<OrbitFrame> key : List.of(Keys.ORBIT_FRAME, Keys.INITIAL_FRAME)) {
            stated.find(key).ifPresent(frame -> {
                if (!frame.suits(world.body())) {
                    throw stated.error(key, "is " + frame + ", which belongs to the Earth; use GCRF or EME2000");
                }
                frame.assumption(world).ifPresent(notes);
            });
        }
        for (Key<CalendarDate> key : List.of(Keys.START, Keys.INITIAL_EPOCH)) {
            if (stated.find(key).filter(date -> !date.existsIn(world.utc())).isPresent()) {
                throw stated.error(key, Dates.NO_LEAP_SECOND);
            }
        }
    }

    private Opm read(String role, Path file, OrbitOptions options) {
        Opm opm = Opm.read(file, options, world);
        opm.assumptions().forEach(notes);
        used.put(role, DataUsed.of("from an OPM", List.of(file)));
        return opm;
    }

    private Scenario withTruth(Scenario stated, Opm opm) {
        CalendarDate epoch = CalendarDate.at(opm.timeS(), world);
        if (stated.states(Keys.START) && stated.get(Keys.START).gpsSeconds(world) != opm.timeS()) {
            throw stated.error(
                    Keys.START,
                    "is not the OPM's epoch, " + world.utc(opm.timeS()) + "; take that with --set start=null");
        }
        return stated.without(Keys.ORBIT_FILE)
                .without(Keys.ORBIT_SATELLITE)
                .without(Keys.ORBIT_FRAME)
                .without(Keys.ORBIT_TIME_SCALE)
                .withDefault(Keys.START, epoch)
                .with(Keys.ORBIT_POSITION, UploadSetup.list(opm.state().getPosition()))
                .with(Keys.ORBIT_VELOCITY, UploadSetup.list(opm.state().getVelocity()));
    }

    private Scenario withGuess(Scenario stated, Opm opm) {
        Stream.of(Keys.INITIAL_EPOCH, Keys.INITIAL_POSITION, Keys.INITIAL_VELOCITY)
                .filter(stated::states)
                .findFirst()
                .ifPresent(key -> {
                    throw stated.error(key, "cannot go with " + Keys.INITIAL_FILE + ", which gives it; remove one");
                });
        Scenario scenario = stated.without(Keys.INITIAL_FILE)
                .without(Keys.INITIAL_FRAME)
                .with(Keys.INITIAL_EPOCH, CalendarDate.at(opm.timeS(), world))
                .with(Keys.INITIAL_POSITION, UploadSetup.list(opm.state().getPosition()))
                .with(Keys.INITIAL_VELOCITY, UploadSetup.list(opm.state().getVelocity()));
        return opm.sigmas()
                .map(sigmas -> scenario.withDefault(
                                Keys.INITIAL_POSITION_SIGMA,
                                Collections.nCopies(3, Math.max(LEAST_POSITION_SIGMA_M, sigmas.positionM())))
                        .withDefault(
                                Keys.INITIAL_VELOCITY_SIGMA,
                                Collections.nCopies(3, Math.max(LEAST_VELOCITY_SIGMA_M_S, sigmas.velocityMS()))))
                .orElse(scenario);
    }
}
