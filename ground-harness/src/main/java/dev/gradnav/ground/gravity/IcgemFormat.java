package dev.gradnav.ground.gravity;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.gravity.Header.Normalisation;
import dev.gradnav.ground.gravity.VaryingTerm.Kind;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** ICGEM's format, versions 1 and 2. The columns of sigmas are not used, so the header need not announce them. */
final class IcgemFormat {
    private static final Map<String, Kind> VARYING =
            Map.of("gfct", Kind.VALUE, "dot", Kind.TREND, "trnd", Kind.TREND, "acos", Kind.COSINE, "asin", Kind.SINE);
    private static final int AFTER_COEFFICIENTS = 5;

    private final ModelText text;
    private final long end;
    private final Optional<Long> begin;

    private IcgemFormat(ModelText text) {
        this.text = text;
        end = text.find(line -> line.key().startsWith("end_of_head"))
                .orElseThrow(() -> text.error("its ICGEM header has no end_of_head; check that the file is whole"))
                .number();
        begin = text.find(line -> line.key().startsWith("begin_of_head")).map(Line::number);
    }

    static boolean fits(ModelText text) {
        return text.find(line -> line.key().matches("(begin|end)_of_head.*|gfct?"))
                .isPresent();
    }

    static Header read(ModelText text, Series series) {
        IcgemFormat format = new IcgemFormat(text);
        Header header = format.header();
        text.forEachAfter(format.end, line -> {
            Kind kind = VARYING.get(line.key());
            if (line.key().equals("gfc")) {
                series.add(line, 1);
            } else if (kind != null && series.keeps(line, 1)) {
                series.add(line, part(kind, line));
            }
        });
        return header;
    }

    private Header header() {
        word("product_type", Map.of("gravity_field", true), "gravity_field");
        word("format", Map.of("icgem1.0", true, "icgem2.0", true), "icgem1.0 or icgem2.0");
        double gm = number("gravity_constant", "earth_gravity_constant");
        double radius = number("radius", "radius");
        double degree = value(
                        "max_degree", "a whole number", line -> number(line).filter(Line::isIndex))
                .orElseThrow(() -> missing("max_degree"));
        Normalisation normalisation = word(
                        "norm",
                        Map.of(
                                "fully_normalized", Normalisation.FULL,
                                "fully_normalised", Normalisation.FULL,
                                "unnormalized", Normalisation.NONE,
                                "unnormalised", Normalisation.NONE),
                        "fully_normalized or unnormalized")
                .orElse(Normalisation.FULL);
        TideSystem tides = word(
                        "tide_system",
                        Map.of(
                                "tide_free", TideSystem.TIDE_FREE,
                                "zero_tide", TideSystem.ZERO_TIDE,
                                "mean_tide", TideSystem.MEAN_TIDE,
                                "unknown", TideSystem.UNKNOWN),
                        "tide_free, zero_tide, mean_tide or unknown")
                .orElse(TideSystem.UNKNOWN);
        return new Header(
                Optional.of(new ModelConstants(gm, radius)), OptionalInt.of((int) degree), normalisation, tides);
    }

    private double number(String key, String fullName) {
        return value(key, "a number", IcgemFormat::number).orElseThrow(() -> missing(fullName));
    }

    private static Optional<Double> number(Line line) {
        return Decimals.parse(line.cell(1)).stream().boxed().findAny();
    }

    /** A blank or a hyphen may stand for an underscore. */
    private <T> Optional<T> word(String key, Map<String, T> meanings, String expected) {
        return value(key, expected, line -> {
            String first = line.cell(1).toLowerCase(Locale.ROOT).replace('-', '_');
            return Optional.ofNullable(meanings.get(first))
                    .or(() -> Optional.ofNullable(
                            meanings.get(first + "_" + line.cell(2).toLowerCase(Locale.ROOT))));
        });
    }

    /**
     * The last good value of a key. A header may begin with prose, whose lines may start with any word, so a bad value
     * counts only after begin_of_head or, without that, on a line that holds nothing else.
     */
    private <T> Optional<T> value(String key, String expected, Function<Line, Optional<T>> parser) {
        List<Line> lines = text.head().stream()
                .filter(line -> line.number() < end && line.cells().size() > 1)
                .filter(line -> line.key().equals(key)
                        || (key.equals("gravity_constant") && line.key().endsWith(key)))
                .filter(line -> line.number() > begin.orElse(0L) || line.cells().size() == 2)
                .toList();
        Optional<T> good =
                lines.stream().flatMap(line -> parser.apply(line).stream()).reduce((earlier, later) -> later);
        for (Line line : lines) {
            if (good.isEmpty()
                    && begin.map(at -> line.number() > at).orElse(line.cells().size() == 2)) {
                throw line.wrong(1, line.key(), expected);
            }
        }
        return good;
    }

    private InputException missing(String key) {
        return text.error("its ICGEM header has no " + key + "; add that line before end_of_head");
    }

    /** In version 1 a gfct row ends in its epoch. In version 2 each row has a span, which begins at its epoch. */
    private static VaryingTerm.Part part(Kind kind, Line line) {
        Term term = Term.of(line, 1);
        double[] numbers = line.numbersFrom(AFTER_COEFFICIENTS);
        int after = AFTER_COEFFICIENTS + numbers.length;
        List<Instant> dates = IntStream.range(AFTER_COEFFICIENTS, after)
                .filter(cell -> Span.looksLikeDate(line.cell(cell)))
                .mapToObj(cell -> Span.date(line, cell))
                .toList();
        if (kind == Kind.VALUE && dates.isEmpty()) {
            throw line.error("the gfct row has no epoch; end it with a date as yyyymmdd");
        }
        boolean periodic = kind == Kind.COSINE || kind == Kind.SINE;
        double periodYears = periodic && numbers.length > 0 ? numbers[numbers.length - 1] : 0;
        if (periodic && (periodYears <= 0 || Span.looksLikeDate(line.cell(after - 1)))) {
            throw line.error("the " + line.key() + " row has no period; end it with one, in years");
        }
        return new VaryingTerm.Part(
                kind,
                term,
                dates.isEmpty() ? null : dates.get(0),
                dates.size() < 2 ? Span.ALWAYS : new Span(dates.get(0), dates.get(1)),
                periodYears,
                line.number());
    }
}
