package dev.gradnav.ground.setup;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.gravity.GivenConstants;
import dev.gradnav.ground.gravity.GravityFile;
import dev.gradnav.ground.gravity.Span;
import dev.gradnav.ground.gravity.TideSystem;
import dev.gradnav.sim.environment.Body;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * A gravity model with its tide system, and the file that it came from unless it is built in.
 *
 * @param notes what the user should be told of how it was read
 */
public record NamedModel(GravityModel model, TideSystem tides, Optional<Path> file, List<String> notes) {
    /** Loads the model that a command line names, up to a degree, or to its own if that is lower. */
    public static NamedModel load(String name, Body body, int degreeWanted, GivenConstants given) {
        if (!name.equalsIgnoreCase("builtin")) {
            return read(Path.of(name), degreeWanted, given, Optional.empty());
        }
        if (given.values().isPresent()) {
            throw new InputException("the built-in model " + given.needless());
        }
        return builtin(body, degreeWanted);
    }

    static NamedModel builtin(Body body, int degreeWanted) {
        GravityModel field = body.builtinField();
        return new NamedModel(
                field.truncatedTo(Math.min(degreeWanted, field.degree())),
                TideSystem.UNKNOWN,
                Optional.empty(),
                List.of());
    }

    /** See {@link GravityFile#read}. */
    static NamedModel read(Path path, int degreeWanted, GivenConstants given, Optional<Span> run) {
        GravityFile.Content content = GravityFile.read(path, degreeWanted, given, run);
        return new NamedModel(content.model(), content.tides(), Optional.of(path), content.notes());
    }

    public DataUsed source() {
        return DataUsed.of(
                (file.isEmpty() ? "built in, to" : "to") + " degree " + model.degree(),
                file.map(Path::toAbsolutePath).stream().toList());
    }

    /**
     * The model with another's GM and radius, to a degree, and without the permanent tide if it says that it has that.
     */
    public GravityModel tideFreeLike(GravityModel like, int degree) {
        return rescaled(like, degree, tides.c20());
    }

    /** An Earth model in the mean-tide system, less the Sun's and the Moon's own potential. */
    NamedModel asZeroTide() {
        return new NamedModel(
                rescaled(model, model.degree(), tides.c20() - TideSystem.ZERO_TIDE.c20()),
                TideSystem.ZERO_TIDE,
                file,
                Stream.concat(
                                notes.stream(),
                                Stream.of(file.orElseThrow() + ": it is mean_tide, and is used as zero_tide, without"
                                        + " the 1.4e-8 of C20 that is the Sun's and the Moon's own pull"))
                        .toList());
    }

    private GravityModel rescaled(GravityModel like, int degree, double tide) {
        IntToDoubleFunction scale = n -> model.gm() / like.gm() * Math.pow(model.radiusM() / like.radiusM(), n);
        return new GravityModel(
                like.gm(),
                like.radiusM(),
                degree,
                (n, m) ->
                        n > model.degree() ? 0 : scale.applyAsDouble(n) * model.c(n, m) - (n == 2 && m == 0 ? tide : 0),
                (n, m) -> n > model.degree() ? 0 : scale.applyAsDouble(n) * model.s(n, m));
    }
}
