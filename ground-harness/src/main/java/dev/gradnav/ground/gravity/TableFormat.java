package dev.gradnav.ground.gravity;

import dev.gradnav.ground.gravity.Header.Normalisation;
import dev.gradnav.sim.environment.Body;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Rows of {@code n m C S}, perhaps with more columns. Above them may be a title, and then a PDS SHADR header, a line
 * that begins with GM and the radius, or nothing.
 */
final class TableFormat {
    /** EGM96 and EGM2008 both have these. */
    private static final ModelConstants EGM = new ModelConstants(3.986004415e14, 6378136.3);

    private static final int EGM_COLUMNS = 6;
    private static final int SHADR_CELLS = 8;

    /** The SHADR standard has km, but some of JPL's files have metres. No body's radius in km is this large. */
    private static final double LARGEST_RADIUS_KM = 1e5;

    /** The Earth's normalised C20, and how far from it any model's lies. */
    private static final double EARTHS_C20 = -4.8417e-4;

    private static final double C20_TOLERANCE = 1e-7;

    private TableFormat() {}

    static boolean fits(ModelText text) {
        return text.find(TableFormat::isRow).isPresent();
    }

    static Header read(ModelText text, Series series, GivenConstants given, Consumer<String> notes) {
        Line first = text.find(line -> line.numbersFrom(0).length >= 2).orElseThrow();
        Line firstRow = text.find(TableFormat::isRow).orElseThrow();
        Header header = isRow(first) ? withoutHeader(text, first, given, notes) : header(first, notes);
        text.forEachAfter(isRow(first) ? first.number() - 1 : first.number(), line -> {
            boolean remark = line.key().matches("[#%!].*|end")
                    || (line.number() < firstRow.number() && line.numbersFrom(0).length == 0);
            if (!remark) {
                series.add(line, 0);
            }
        });
        statedDegree(first)
                .filter(degree -> degree > series.highestDegree())
                .ifPresent(degree -> notes.accept("its first line gives degree " + degree + ", but its rows end at "
                        + series.highestDegree() + ", so it may be cut short"));
        return header;
    }

    /** No coefficient is above 1, which tells a row from GM, the radius and the degree in whole numbers. */
    private static boolean isRow(Line line) {
        double[] numbers = line.numbersFrom(0);
        return numbers.length >= 3
                && Line.isIndex(numbers[0])
                && Line.isIndex(numbers[1])
                && (Math.abs(numbers[2]) < 2 || numbers[0] < 10);
    }

    private static boolean isShadr(Line line) {
        double[] numbers = line.numbersFrom(0);
        return numbers.length == SHADR_CELLS && !isRow(line) && (line.text().contains(",") || numbers[0] < numbers[1]);
    }

    private static Optional<Integer> statedDegree(Line first) {
        double[] numbers = first.numbersFrom(0);
        int at = isShadr(first) ? 3 : numbers.length == 4 && !isRow(first) && numbers[2] == numbers[3] ? 2 : -1;
        return at >= 0 && Line.isIndex(numbers[at]) ? Optional.of((int) numbers[at]) : Optional.empty();
    }

    private static Header header(Line line, Consumer<String> notes) {
        double[] numbers = line.numbersFrom(0);
        ModelConstants constants = new ModelConstants(numbers[0], numbers[1]);
        ModelConstants radiusFirst = constants.swapped();
        if (isShadr(line)) {
            if (numbers[6] != 0 || numbers[7] != 0) {
                throw line.error("its reference longitude and latitude are not zero; give a model in the body's axes");
            }
            return new Header(
                    radiusFirst.radiusM() < LARGEST_RADIUS_KM ? radiusFirst.fromKilometres() : radiusFirst,
                    Normalisation.ofFlag(numbers[5], line));
        }
        Optional<Body> owner =
                radiusFirst.body().or(() -> radiusFirst.fromKilometres().body());
        owner.ifPresent(body -> notes.accept(
                "its header is read as the radius and then GM, since those are the constants of " + body.title()));
        return new Header(
                owner.isPresent() ? radiusFirst : constants,
                Normalisation.ofWords(line.text().toLowerCase(Locale.ROOT)));
    }

    /** NGA's own files of EGM96 and EGM2008 have no header, and two columns of sigmas. */
    private static Header withoutHeader(ModelText text, Line first, GivenConstants given, Consumer<String> notes) {
        boolean likeEgm = first.numbersFrom(0).length == EGM_COLUMNS
                && text.find(line -> {
                            double[] row = line.numbersFrom(0);
                            return row.length > 2
                                    && row[0] == 2
                                    && row[1] == 0
                                    && Math.abs(row[2] - EARTHS_C20) < C20_TOLERANCE;
                        })
                        .isPresent();
        if (given.values().isEmpty() && likeEgm) {
            notes.accept("it has no header, and is taken to have the " + EGM
                    + " of EGM96 and EGM2008; for others, give " + given.names());
            return new Header(EGM, Normalisation.UNSTATED);
        }
        return new Header(Optional.empty(), OptionalInt.empty(), Normalisation.UNSTATED, TideSystem.UNKNOWN);
    }
}
