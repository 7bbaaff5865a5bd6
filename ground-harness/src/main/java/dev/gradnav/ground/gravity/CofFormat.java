package dev.gradnav.ground.gravity;

import dev.gradnav.ground.gravity.Header.Normalisation;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** GMAT's .cof files: a POTFIELD line, then RECOEF rows in fixed columns. */
final class CofFormat {
    private static final FixedColumns COLUMNS =
            new FixedColumns(6, 11, 14, Pattern.compile("[-+]?\\d*\\.\\d+(?:[eEdD][-+]?\\d{1,3})?"));

    private CofFormat() {}

    static boolean fits(ModelText text) {
        return potential(text).isPresent();
    }

    static Header read(ModelText text, Series series) {
        Line potential = COLUMNS.row(potential(text).orElseThrow());
        Header header = new Header(
                new ModelConstants(potential.number(2, "GM"), potential.number(3, "the radius")),
                Normalisation.ofFlag(potential.cells().size() == 5 ? potential.number(4, "the flag") : -1, potential));
        text.forEachAfter(0, line -> {
            if (line.text().startsWith("RECOEF")) {
                Line row = COLUMNS.row(line);
                boolean zonalWithoutS = row.cells().size() == 3 && row.cell(1).equals("0");
                series.add(zonalWithoutS ? row.withCells(List.of(row.cell(0), "0", row.cell(2), "0")) : row, 0);
            }
        });
        return header;
    }

    private static Optional<Line> potential(ModelText text) {
        return text.find(line -> line.text().startsWith("POTFIELD"));
    }
}
