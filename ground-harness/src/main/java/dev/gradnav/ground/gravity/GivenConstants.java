package dev.gradnav.ground.gravity;

import dev.gradnav.ground.format.InputException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The GM and radius that the user gave for a table with no header, or could give.
 *
 * @param names the two options or keys, as they read in a sentence
 */
public record GivenConstants(Optional<ModelConstants> values, String names) {
    /** Checks a pair of options or keys. {@code refusal} makes an error from words that read on from their names. */
    public static GivenConstants of(
            @Nullable Double gm, @Nullable Double radiusM, String names, Function<String, InputException> refusal) {
        if (gm == null && radiusM == null) {
            return new GivenConstants(Optional.empty(), names);
        }
        if (gm == null || radiusM == null) {
            throw refusal.apply("belong together; give both, or neither");
        }
        ModelConstants values = new ModelConstants(gm, radiusM);
        if (!values.arePossible() || values.fromKilometres().body().isPresent()) {
            throw refusal.apply("give " + values + ", which are not a body's in SI units; give them in m³/s² and m");
        }
        return new GivenConstants(Optional.of(values), names);
    }

    /** Why they cannot go with a model that has its own. */
    public String needless() {
        return "has its own GM and radius; leave out " + names + ", which are for a table with no header";
    }
}
