package dev.gradnav.ground.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A user's CSV, of which some named columns of numbers are wanted. Other columns are ignored. */
public final class NumberTable {
    private static final int MAX_MEGABYTES = 128;

    /** A row's numbers in the order that they were asked for, and the line that they came from. */
    public record Row(long line, List<Double> values) {}

    private NumberTable() {}

    /** Reads every row. The header decides the delimiter, and lines above it are taken for a title. */
    public static List<Row> read(Path file, List<String> columns) {
        String text = InputFile.text(file, MAX_MEGABYTES);
        Matcher header =
                Pattern.compile("(?im)^.*\\b" + columns.get(0) + "\\b.*$").matcher(text);
        if (!header.find()) {
            throw new InputException(
                    file,
                    "no line names the column " + columns.get(0) + "; start the file with "
                            + String.join(",", columns));
        }
        long linesAbove = text.substring(0, header.start()).lines().count();
        char delimiter = header.group().contains("\t") ? '\t' : header.group().contains(";") ? ';' : ',';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
        try (CSVParser parser = CSVParser.parse(text.substring(header.start()), format)) {
            Iterator<CSVRecord> rows = parser.iterator();
            List<String> names = rows.next().stream()
                    .map(name -> name.strip().toLowerCase(Locale.ROOT))
                    .toList();
            for (String column : columns) {
                if (Collections.frequency(names, column) != 1) {
                    throw new InputException(
                            file, linesAbove + 1, "the header must name the column " + column + " once");
                }
            }
            List<Row> table = new ArrayList<>();
            rows.forEachRemaining(row -> {
                if (!row.stream().allMatch(String::isBlank) && !row.get(0).startsWith("# ")) {
                    table.add(row(file, linesAbove + row.getRecordNumber(), row.toList(), names, columns, delimiter));
                }
            });
            return table;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, "is not well-formed CSV: " + e.getMessage());
        }
    }

    private static Row row(
            Path file, long line, List<String> cells, List<String> names, List<String> columns, char delimiter) {
        if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new InputException(file, line, "has more cells than the header; write numbers with a decimal point");
        }
        return new Row(
                line,
                columns.stream()
                        .map(column -> {
                            String cell = names.indexOf(column) < cells.size() ? cells.get(names.indexOf(column)) : "";
                            return Decimals.parse(delimiter == ';' ? cell.replace(',', '.') : cell)
                                    .orElseThrow(() -> new InputException(
                                            file,
                                            line,
                                            column + " is '" + cell + "'; write a number such as 6678137.5"));
                        })
                        .toList());
    }
}
