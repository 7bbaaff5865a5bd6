package dev.gradnav.ground.gravity;

import dev.gradnav.ground.gravity.Header.Normalisation;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The SHM format of CHAMP, GRACE and GRACE-FO: GRCOF2 rows, under a header of text records or a {@link GsmHeader}. */
final class ShmFormat {
    private static final Set<String> ROWS = Set.of("grcof2", "grcoef");
    private static final int FIRST_DATE = 7;

    /** A field from a longer span of data is meant as a static one. */
    private static final Duration LONGEST_MONTH = Duration.ofDays(92);

    private ShmFormat() {}

    static boolean fits(ModelText text) {
        return text.head().get(0).cell(0).equals("FIRST")
                || GsmHeader.fits(text)
                || text.find(ShmFormat::isRow).isPresent();
    }

    static Header read(ModelText text, Series series) {
        Optional<Line> firstRow = text.find(ShmFormat::isRow);
        long end = firstRow.map(Line::number).orElse(Long.MAX_VALUE);
        Header header = GsmHeader.fits(text) ? new GsmHeader(text, end).header() : records(text);
        text.find(line -> isRow(line) && line.cell(1).equals("2"))
                .flatMap(ShmFormat::month)
                .ifPresent(series::observedIn);
        text.forEachAfter(0, line -> {
            if (isRow(line) || (line.number() > end && ROWS.contains(line.key()))) {
                series.add(line, 1);
            } else if (line.cell(0).equals("GRDOTA") && series.keeps(line, 1)) {
                series.add(
                        line,
                        new VaryingTerm.Part(
                                VaryingTerm.Kind.TREND,
                                Term.of(line, 1),
                                Span.date(line, FIRST_DATE),
                                Span.ALWAYS,
                                0,
                                line.number()));
            }
        });
        return header;
    }

    /** GRACE's products of the air and the oceans have the same layout, but are only corrections to a field. */
    static void requireField(Line line, String product) {
        if (product.matches("(?i)GA[A-D]\\b.*")) {
            throw line.error("the product is " + product.substring(0, 3)
                    + ", which holds only the air's or the oceans' share of the field; give the GSM file");
        }
    }

    /** From a header's words, in lower case. */
    static TideSystem tides(String words) {
        if (words.matches(".*\\b(inclusive|zero[-_ ]tide).*")) {
            return TideSystem.ZERO_TIDE;
        }
        if (words.matches(".*\\b(exclusive|tide[-_ ]free).*")) {
            return TideSystem.TIDE_FREE;
        }
        return words.matches(".*\\bmean[-_ ]tide.*") ? TideSystem.MEAN_TIDE : TideSystem.UNKNOWN;
    }

    private static Header records(ModelText text) {
        text.find(line -> line.cell(0).equals("FIRST")).ifPresent(line -> requireField(line, line.cell(1)));
        Line earth = record(text, "EARTH", "GM and the radius");
        Line shm = record(text, "SHM", "the degree and the normalisation");
        String words = shm.text().toLowerCase(Locale.ROOT);
        return new Header(
                Optional.of(new ModelConstants(earth.number(1, "GM"), earth.number(2, "the radius"))),
                OptionalInt.of(shm.index(1, "the degree")),
                Normalisation.ofWords(words),
                tides(words));
    }

    private static Line record(ModelText text, String name, String content) {
        return text.find(line -> line.cell(0).equals(name))
                .orElseThrow(() -> text.error(
                        "its header has no " + name + " line, with " + content + "; check that the file is whole"));
    }

    /** A comment in a YAML header may begin with a row's key too. */
    private static boolean isRow(Line line) {
        return ROWS.contains(line.key()) && line.cell(1).matches("\\d+");
    }

    /** A row's dates are those of the data behind it, and may be left blank. */
    private static Optional<Span> month(Line row) {
        return Span.date(row.cell(FIRST_DATE))
                .flatMap(from -> Span.date(row.cell(FIRST_DATE + 1)).map(to -> new Span(from, to)))
                .filter(span -> span.to().isAfter(span.from())
                        && span.to().isBefore(span.from().plus(LONGEST_MONTH)));
    }
}
