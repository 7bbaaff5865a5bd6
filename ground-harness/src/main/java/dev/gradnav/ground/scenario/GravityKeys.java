package dev.gradnav.ground.scenario;

import static dev.gradnav.ground.scenario.ValueType.number;

/** The keys that give GM and the radius of a gravity model whose file has no header. */
public final class GravityKeys {
    static final KeyList LIST = new KeyList();

    public static final Constants TRUTH = constants("truth");
    public static final Constants FLIGHT = constants("flight");

    /** The two keys of one model. */
    public record Constants(Key<Double> gm, Key<Double> radius) {}

    private GravityKeys() {}

    /** Those that go with the key that names a model. */
    public static Constants of(Key<GravitySource> model) {
        return model.equals(Keys.TRUTH_GRAVITY) ? TRUTH : FLIGHT;
    }

    private static Constants constants(String side) {
        return new Constants(
                LIST.optional(side + ".gravity.gm_m3_s2", number(1e12, 1e15)),
                LIST.optional(side + ".gravity.radius_m", number(1e6, 1e7)));
    }
}
