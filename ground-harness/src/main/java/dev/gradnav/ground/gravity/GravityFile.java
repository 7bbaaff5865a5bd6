package dev.gradnav.ground.gravity;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.gravity.Header.Normalisation;
import dev.gradnav.sim.environment.Body;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;

/** Reads a user's gravity model, in any of the formats of this package, into SI units and full normalisation. */
public final class GravityFile {
    private static final int MAX_MEGABYTES = 512;

    /** Models of one body agree far better than this on its oblateness. */
    private static final double J2_TOLERANCE = 0.02;

    /** Over 50 times any coefficient of the known bodies, and below a number that has lost its exponent. */
    private static final double LARGEST_COEFFICIENT = 0.05;

    /**
     * A model as it was read.
     *
     * @param notes what had to be assumed, and what looks wrong
     */
    public record Content(GravityModel model, TideSystem tides, List<String> notes) {}

    private final Path file;
    private final GivenConstants given;
    private final List<String> notes = new ArrayList<>();

    private GravityFile(Path file, GivenConstants given) {
        this.file = file;
        this.given = given;
    }

    /**
     * Reads up to a degree, or to the model's own if that is lower. Terms that vary with time must cover the run, and
     * are taken at its start. Without a run they are taken at their latest epoch.
     */
    public static Content read(Path file, int degreeWanted, GivenConstants given, Optional<Span> run) {
        return new GravityFile(file, given).read(degreeWanted, run);
    }

    private Content read(int degreeWanted, Optional<Span> run) {
        // C20 is read whatever the degree, since it shows the normalisation.
        int degreeKept = Math.max(2, degreeWanted);
        Series series = new Series(degreeKept);
        Header header = parse(series);
        if (series.highestDegree() < 0) {
            throw new InputException(file, "it has a header, but no coefficients; check that the file is whole");
        }
        ModelConstants constants = constants(header);
        int degree = Math.min(degreeKept, header.degree().orElseGet(series::highestDegree));
        List<List<Term>> terms = terms(series, degree, header.normalisation(), run);
        GravityModel model = new GravityModel(
                constants.gm(),
                constants.radiusM(),
                degree,
                (n, m) -> n == 0 && terms.get(0).get(0).c() == 0
                        ? 1
                        : terms.get(n).get(m).c(),
                (n, m) -> terms.get(n).get(m).s());
        constants.body().ifPresent(body -> requireLike(body, model, header.normalisation()));
        if (constants.body().isEmpty() && header.normalisation() == Normalisation.UNSTATED) {
            note("it is not of the Earth, the Moon or Mars, and is taken to be fully normalised and in SI units");
        }
        int top = Math.min(degree, degreeWanted);
        // A missing coefficient is taken for zero, as sparse files need.
        if (top > 3 && model.c(3, 3) != 0 && model.c(top, top) == 0 && model.s(top, top) == 0) {
            note("it has no coefficient of degree and order " + top + ", and may be cut short");
        }
        return new Content(model.truncatedTo(top), header.tides(), List.copyOf(notes));
    }

    private Header parse(Series series) {
        try (BufferedReader in = InputFile.reader(file, MAX_MEGABYTES)) {
            ModelText text = new ModelText(file, in);
            if (text.head().isEmpty()) {
                throw text.error("is empty; give a gravity model");
            } else if (IcgemFormat.fits(text)) {
                return IcgemFormat.read(text, series);
            } else if (CofFormat.fits(text)) {
                return CofFormat.read(text, series);
            } else if (ShmFormat.fits(text)) {
                return ShmFormat.read(text, series);
            } else if (GrgsFormat.fits(text)) {
                return GrgsFormat.read(text, series);
            } else if (TableFormat.fits(text)) {
                return TableFormat.read(text, series, given, this::note);
            }
            throw text.error("cannot be read as a gravity model, since its first lines fit no known format; give"
                    + " ICGEM, GRACE's GSM, SHM, GRGS, SHADR, GMAT's .cof, or rows of n m C S");
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    private ModelConstants constants(Header header) {
        if (header.constants().isEmpty()) {
            return given.values()
                    .orElseThrow(() ->
                            new InputException(file, "it has no header with GM and the radius; give " + given.names()));
        }
        if (given.values().isPresent()) {
            throw new InputException(file, "it " + given.needless());
        }
        ModelConstants stated = header.constants().get();
        Optional<Body> inKilometres = stated.fromKilometres().body();
        if (inKilometres.isPresent()) {
            note("its " + stated + " are read in km³/s² and km, since they are then those of "
                    + inKilometres.get().title());
            return stated.fromKilometres();
        }
        if (!stated.arePossible()) {
            throw new InputException(
                    file,
                    "its header has " + stated + ", which no body has; check their order, and give GM in m³/s² and"
                            + " the radius in m");
        }
        return stated;
    }

    /** By degree and then by order. */
    private List<List<Term>> terms(Series series, int degree, Normalisation normalisation, Optional<Span> run) {
        Instant epoch = series.epoch().orElse(Instant.EPOCH);
        Span use = run.orElse(new Span(epoch, epoch));
        String when = run.map(span -> "the run (" + span + ")").orElse("the model's latest epoch, " + Span.show(epoch));
        if (run.isEmpty() && series.epoch().isPresent()) {
            note("its terms that vary with time are taken at their latest epoch, " + Span.show(epoch));
        }
        series.observed()
                .filter(month -> run.isPresent() && !month.contains(use.from()))
                .ifPresent(month -> note("it is the mean field of " + month + ", and is used as it is for " + when));
        return IntStream.rangeClosed(0, degree)
                .mapToObj(n -> IntStream.rangeClosed(0, n)
                        .mapToObj(m -> normalised(series.at(n, m, use, when), normalisation))
                        .toList())
                .toList();
    }

    private Term normalised(Term term, Normalisation normalisation) {
        int n = term.n();
        int m = term.m();
        Term full = normalisation != Normalisation.NONE || (term.c() == 0 && term.s() == 0)
                ? term
                : term.times(
                        Math.exp((CombinatoricsUtils.factorialLog(n + m) - CombinatoricsUtils.factorialLog(n - m)) / 2)
                                / Math.sqrt((m == 0 ? 1 : 2) * (2.0 * n + 1)));
        if (!Double.isFinite(full.c() + full.s())) {
            throw new InputException(
                    file, "its term of " + term.name() + " is too large to use; give fully normalised coefficients");
        }
        return full;
    }

    /** A file may be scaled otherwise than it says, or be cut within a number. The body's known field shows it. */
    private void requireLike(Body body, GravityModel model, Normalisation normalisation) {
        for (int n = 0; n <= model.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                double c = n == 0 ? model.c(0, 0) - 1 : model.c(n, m);
                if (Math.max(Math.abs(c), Math.abs(model.s(n, m))) > LARGEST_COEFFICIENT) {
                    throw new InputException(
                            file,
                            "its term of degree " + n + " and order " + m + " is far too large for " + body.title()
                                    + "; check that the file is whole, and that its coefficients are not scaled");
                }
            }
        }
        if (model.degree() < 2) {
            return;
        }
        double known = body.builtinField().c(2, 0);
        double ratio = model.c(2, 0) / known;
        if (Math.abs(ratio / Math.sqrt(5) - 1) < J2_TOLERANCE) {
            throw new InputException(
                    file,
                    "its C20 is that of unnormalised coefficients, and it does not say so; give it as ICGEM, with norm"
                            + " unnormalized");
        }
        if (normalisation == Normalisation.NONE && Math.abs(ratio * Math.sqrt(5) - 1) < J2_TOLERANCE) {
            throw new InputException(
                    file, "its header says unnormalised, but its C20 is the fully normalised one; mend the header");
        }
        if (Math.abs(ratio - 1) > J2_TOLERANCE) {
            note("its normalised C20 is " + Decimals.exact(Decimals.round(model.c(2, 0), 4)) + ", but that of "
                    + body.title() + " is " + Decimals.exact(Decimals.round(known, 4))
                    + "; check that it is a whole field, fully normalised");
        }
    }

    private void note(String text) {
        notes.add(file + ": " + text);
    }
}
