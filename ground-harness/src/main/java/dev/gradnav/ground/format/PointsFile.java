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
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A CSV of body-fixed points, in the columns {@code x_m}, {@code y_m} and {@code z_m}. Other columns are ignored. */
public final class PointsFile {
    private static final List<String> COLUMNS = List.of("x_m", "y_m", "z_m");
    private static final int MAX_MEGABYTES = 128;
    private static final Pattern HEADER = Pattern.compile("(?im)^.*\\bx_m\\b.*$");

    /** A point, and the line that it came from. */
    public record Point(long line, Vector3D position) {}

    private PointsFile() {}

    /** Reads every point. The header decides the delimiter, and lines above it are taken for a title. */
    public static List<Point> read(Path file) {
        String text = InputFile.text(file, MAX_MEGABYTES);
        Matcher header = HEADER.matcher(text);
        if (!header.find()) {
            throw new InputException(file, "no line names the column x_m; start the file with x_m,y_m,z_m");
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
            for (String column : COLUMNS) {
                if (Collections.frequency(names, column) != 1) {
                    throw new InputException(
                            file, linesAbove + 1, "the header must name the column " + column + " once");
                }
            }
            List<Point> points = new ArrayList<>();
            rows.forEachRemaining(row -> {
                if (!row.stream().allMatch(String::isBlank) && !row.get(0).startsWith("# ")) {
                    points.add(point(file, linesAbove + row.getRecordNumber(), row.toList(), names, delimiter));
                }
            });
            return points;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, "is not well-formed CSV: " + e.getMessage());
        }
    }

    private static Point point(Path file, long line, List<String> cells, List<String> names, char delimiter) {
        if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new InputException(file, line, "has more cells than the header; write numbers with a decimal point");
        }
        return new Point(
                line,
                new Vector3D(COLUMNS.stream()
                        .mapToDouble(column -> {
                            String cell = names.indexOf(column) < cells.size() ? cells.get(names.indexOf(column)) : "";
                            return Decimals.parse(delimiter == ';' ? cell.replace(',', '.') : cell)
                                    .orElseThrow(() -> new InputException(
                                            file,
                                            line,
                                            column + " is '" + cell + "'; write a number such as 6678137.5"));
                        })
                        .toArray()));
    }
}
