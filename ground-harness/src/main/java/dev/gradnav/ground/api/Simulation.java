package dev.gradnav.ground.api;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.navigator.Navigator;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.operator.Unattended;
import dev.gradnav.ground.run.Conditions;
import dev.gradnav.ground.run.InMemoryRun;
import dev.gradnav.ground.run.RunFolder;
import dev.gradnav.ground.run.SimulatedRun;
import dev.gradnav.ground.run.UserCode;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario that is ready to fly, with the same numbers as {@code gradnav run}.
 *
 * <pre>{@code
 * FlightResult flight = Simulation.load("config/baseline.yaml").set("flight.filter", "augmented").seed(2).fly();
 * assertThat(flight.accuracy().positionRmsM().total()).isLessThan(50);
 * }</pre>
 *
 * <p>It is immutable: each method returns a new one, so tests may share one and fly at the same time. Bad input throws
 * an {@link IllegalArgumentException} with the command line's message: an unknown key or a bad value at once, and keys
 * that do not go together when it flies.
 */
public final class Simulation {
    /** A reader is mutable, so each use makes its own and applies the overrides again. */
    private final Supplier<ScenarioReader> reader;

    private final UserCode user;

    private Simulation(Supplier<ScenarioReader> reader, UserCode user) {
        this.reader = reader;
        this.user = user;
    }

    /** The scenario in which every key has its default. */
    public static Simulation defaults() {
        return checked(() -> new ScenarioReader("the defaults", ""), UserCode.NONE);
    }

    /** A scenario file. It is checked now, and read again for each flight. */
    public static Simulation load(Path file) {
        return checked(() -> new ScenarioReader(file), UserCode.NONE);
    }

    /** A scenario file, by its path from the working directory. */
    public static Simulation load(String file) {
        return load(Path.of(file));
    }

    /**
     * Overrides a key or a section of keys, as {@code --set} does.
     *
     * @param key a dotted path, such as {@code sensors.gradiometer.white_noise_e}
     * @param value a string of YAML, a number, a boolean, an enum or a path; a collection, an array or a map of those;
     *     or null for the default
     */
    public Simulation set(String key, @Nullable Object value) {
        String yaml = yaml(value);
        return checked(() -> reader.get().set(key, yaml, "--set", Path.of("")), user);
    }

    /** Sets the seed of all noise. */
    public Simulation seed(long seed) {
        return new Simulation(() -> reader.get().set(Keys.SEED, seed, "--seed"), user);
    }

    /** Adds an aiding source to GradNav's navigator. */
    public Simulation aiding(AidingPlan plan) {
        return new Simulation(reader, user.withAiding(requireNonNull(plan)));
    }

    /**
     * Adds a simulated instrument beside the scenario's sensors. The scenario's sensor and link faults do not strike
     * it.
     *
     * @param make is called for each flight, including the one without faults that a scenario with faults needs
     */
    public Simulation instrument(Function<Mission, Instrument> make) {
        requireNonNull(make);
        return instrument((mission, noise) -> make.apply(mission));
    }

    /**
     * Adds a simulated instrument whose noise follows the seed. It should draw from a stream with a name of its own.
     */
    public Simulation instrument(BiFunction<Mission, Noise, Instrument> make) {
        return new Simulation(reader, user.withInstrument(requireNonNull(make)));
    }

    /**
     * Adds a fault, which acts after the scenario's own and after those added before it. It is not listed in
     * {@link FlightResult#faults}, so an alarm that it raises counts among the false ones.
     */
    public Simulation fault(PacketFault fault) {
        return new Simulation(reader, user.withFault(fault::apply));
    }

    /** Replaces GradNav's navigator, and so cannot go with {@link #aiding}. */
    public Simulation navigator(Navigator.Factory factory) {
        return new Simulation(reader, user.withNavigator(factory));
    }

    /** Flies on this thread and writes no file. Frames are timed only if the scenario has a limit on that. */
    public FlightResult fly() {
        ResultCollector results = new ResultCollector();
        Operator operator = new Unattended(results::note);
        return refusingBadInput(() -> results.finish(
                InMemoryRun.fly(new Inputs(reader.get().scenario(), operator::note), user, operator, results)));
    }

    /**
     * Flies as {@code gradnav run --out} does, and leaves a run folder.
     *
     * @param folder new, empty, or an earlier run's, which is replaced
     * @throws UncheckedIOException if a file cannot be written
     */
    public FlightResult fly(Path folder) {
        ResultCollector results = new ResultCollector();
        SimulatedRun run =
                new SimulatedRun(new Conditions(0, Optional.of(results)), new Unattended(results::note), user);
        return refusingBadInput(() -> {
            Scenario scenario = reader.get().scenario();
            try (RunFolder out = new RunFolder(folder)) {
                return results.finish(run.fly(scenario, out));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Simulation checked(Supplier<ScenarioReader> reader, UserCode user) {
        refusingBadInput(reader);
        return new Simulation(reader, user);
    }

    private static <T> T refusingBadInput(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static String yaml(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Simulation::yaml).collect(joining(", ", "[", "]"));
        }
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> yaml(Array.get(value, i)))
                    .collect(joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + yaml(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        if (value instanceof Path path) {
            return TextNode.valueOf(path.toString()).toString();
        }
        return value instanceof Enum<?> constant ? Field.label(constant) : String.valueOf(value);
    }
}
