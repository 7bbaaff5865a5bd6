package dev.gradnav.ground.setup;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.gravity.GivenConstants;
import dev.gradnav.ground.gravity.Span;
import dev.gradnav.ground.gravity.TideSystem;
import dev.gradnav.ground.scenario.GravityKeys;
import dev.gradnav.ground.scenario.GravitySource;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.World;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Loads the gravity models that a scenario names, and checks that they suit it. */
final class GravitySetup {
    private final Inputs inputs;
    private final Set<TideSystem> tides = EnumSet.noneOf(TideSystem.class);
    private final Set<String> said = new HashSet<>();

    GravitySetup(Inputs inputs) {
        this.inputs = inputs;
    }

    /** Loads a model to the highest of some degrees, each of which it must reach. */
    GravityModel model(String role, Key<GravitySource> modelKey, List<Key<Integer>> degreeKeys) {
        Scenario scenario = inputs.scenario();
        Key<Integer> highest = Collections.max(degreeKeys, Comparator.comparing(scenario::get));
        int degree = scenario.get(highest);
        NamedModel named = inputs.share(
                NamedModel.class,
                List.of(identity(scenario, modelKey), degree, scenario.get(Keys.DURATION)),
                () -> load(modelKey, highest));
        named.notes().stream().filter(said::add).forEach(inputs::note);
        if (named.tides() != TideSystem.UNKNOWN && tides.add(named.tides()) && tides.size() == 2) {
            inputs.note("the gravity models differ in their tide system, "
                    + tides.stream().map(Field::label).collect(Collectors.joining(" and "))
                    + ". They are used as they are"
                    + (inputs.world().body() == Body.EARTH ? ", so C20 differs by 4e-9" : ""));
        }
        inputs.use(
                role,
                (named.file().isEmpty() ? inputs.world().body().builtinDescription() + ", to" : "to") + " degree "
                        + degree,
                named.file().stream().toList());
        return named.model();
    }

    /** What, besides the start, decides the coefficients that a key stands for. */
    static List<?> identity(Scenario scenario, Key<GravitySource> modelKey) {
        GravityKeys.Constants keys = GravityKeys.of(modelKey);
        return List.of(scenario.get(modelKey), scenario.find(keys.gm()), scenario.find(keys.radius()));
    }

    private NamedModel load(Key<GravitySource> modelKey, Key<Integer> degreeKey) {
        Scenario scenario = inputs.scenario();
        World world = inputs.world();
        int degree = scenario.get(degreeKey);
        Path path = scenario.get(modelKey).file();
        GivenConstants given = given(modelKey);
        if (path == null && given.values().isPresent()) {
            throw scenario.error(modelKey, "is builtin, which " + given.needless());
        }
        Instant start = scenario.get(Keys.START).instant();
        Span run = new Span(start, start.plusMillis(Math.round(1000 * scenario.get(Keys.DURATION))));
        NamedModel named = path == null
                ? NamedModel.builtin(world.body(), degree)
                : NamedModel.read(Inputs.existing(scenario, modelKey, path), degree, given, Optional.of(run));
        requireOfBody(modelKey, named.model());
        if (degree > named.model().degree()) {
            throw scenario.error(
                    degreeKey,
                    "is " + degree + ", but " + (path == null ? "the built-in model" : path) + " ends at degree "
                            + named.model().degree() + "; lower it, or give a fuller model");
        }
        return named.tides() == TideSystem.MEAN_TIDE && world.body() == Body.EARTH ? named.asZeroTide() : named;
    }

    private GivenConstants given(Key<GravitySource> modelKey) {
        Scenario scenario = inputs.scenario();
        GravityKeys.Constants keys = GravityKeys.of(modelKey);
        boolean hasGm = scenario.states(keys.gm());
        Key<Double> stated = hasGm ? keys.gm() : keys.radius();
        return GivenConstants.of(
                scenario.find(keys.gm()).orElse(null),
                scenario.find(keys.radius()).orElse(null),
                keys.gm() + " and " + keys.radius(),
                problem -> scenario.error(stated, "and " + (hasGm ? keys.radius() : keys.gm()) + " " + problem));
    }

    private void requireOfBody(Key<GravitySource> modelKey, GravityModel model) {
        Body orbited = inputs.world().body();
        if (!orbited.owns(model)) {
            String whose = Arrays.stream(Body.values())
                    .filter(body -> body.owns(model))
                    .findAny()
                    .map(body ->
                            "those of " + body.title() + "; set " + Keys.BODY + " to " + Field.label(body) + ", or")
                    .orElse("not those of " + orbited.title() + " in SI units;");
            throw inputs.scenario()
                    .error(
                            modelKey,
                            "has GM " + Decimals.exact(model.gm()) + " and radius " + Decimals.exact(model.radiusM())
                                    + ", which are " + whose + " give a model of " + orbited.title());
        }
    }
}
