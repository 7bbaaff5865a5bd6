package dev.gradnav.ground.gravity;

import dev.gradnav.ground.gravity.Header.Normalisation;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format of GRGS's GRIM models: six lines of header, then rows in fixed columns, of which DOT marks the trends. */
final class GrgsFormat {
    private static final FixedColumns COLUMNS =
            new FixedColumns(0, 3, 6, Pattern.compile("[-+]?\\d?\\.\\d+[eEdD][-+]\\d\\d"));
    private static final Pattern EPOCH = Pattern.compile("\\s*REFERENCE\\s+DATE\\s*:\\s*(\\d{4})\\.0+\\s*");
    private static final Pattern DEGREE = Pattern.compile("\\s*MAXIMAL\\s+DEGREE\\s*:\\s*(\\d{1,5})\\b.*");
    private static final int HEADER_LINES = 6;

    private GrgsFormat() {}

    static boolean fits(ModelText text) {
        return text.head().get(0).text().stripLeading().startsWith("FIELD - ");
    }

    static Header read(ModelText text, Series series) {
        List<Line> head = text.head();
        if (head.size() < HEADER_LINES) {
            throw text.error("it ends within its GRGS header; check that the file is whole");
        }
        Line constants = head.get(2).withCells(COLUMNS.numbers(head.get(2).text()));
        Instant epoch = Instant.parse(field(head.get(3), EPOCH, "REFERENCE DATE : 1997.00") + "-01-01T12:00:00Z");
        Header header = new Header(
                Optional.of(new ModelConstants(constants.number(2, "GM"), constants.number(0, "the radius"))),
                OptionalInt.of(Integer.parseInt(field(head.get(4), DEGREE, "MAXIMAL DEGREE : 120"))),
                Normalisation.FULL,
                TideSystem.UNKNOWN);
        text.forEachAfter(head.get(HEADER_LINES - 1).number(), line -> {
            Line row = COLUMNS.row(line);
            String mark = line.text().substring(COLUMNS.numbersAt());
            if (mark.matches("(?!DOT)[A-Za-z].*| [A-Za-z].*")) {
                throw line.error("only static and DOT rows of the GRGS format are read; get the model from ICGEM");
            } else if (!mark.startsWith("DOT")) {
                series.add(row, 0);
            } else if (series.keeps(row, 0)) {
                series.add(
                        row,
                        new VaryingTerm.Part(
                                VaryingTerm.Kind.TREND, Term.of(row, 0), epoch, Span.ALWAYS, 0, line.number()));
            }
        });
        return header;
    }

    private static String field(Line line, Pattern form, String example) {
        Matcher found = form.matcher(line.text());
        if (!found.matches()) {
            throw line.error("a GRGS header must have a line here such as '" + example + "'; mend it");
        }
        return found.group(1);
    }
}
