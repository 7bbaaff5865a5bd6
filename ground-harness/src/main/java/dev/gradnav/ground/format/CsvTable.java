package dev.gradnav.ground.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Streams a user's CSV, as a spreadsheet may have saved it. The header decides the delimiter. Lines above it are taken
 * for a title, and empty rows, comments and unknown columns are passed over.
 */
public final class CsvTable {
    private static final int MAX_MEGABYTES = 1024;
    private static final int MAX_TITLE_LINES = 200;
    private static final int MAX_HEADER_CHARACTERS = 1 << 16;
    private static final double FIRST_GPS_S = 3.2e7;
    private static final double LAST_GPS_S = 3.78e9;
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');
    private static final Pattern MISSING = Pattern.compile("(?i)|nan|n/?a|#n/a|null");

    /** A whole number whose thousands may be set off, as in 6,378 or 6.378. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Path file;
    private final char delimiter;
    private final List<String> names;
    private final Set<Character> decimalMarks = new HashSet<>();
    private final Map<Character, InputException> doubts = new HashMap<>();

    private CsvTable(Path file, char delimiter, String header) {
        this.file = file;
        this.delimiter = delimiter;
        names = names(header, delimiter);
    }

    /** Shows each row to a consumer. The header is the first line that names one of the columns. */
    public static void read(Path file, List<String> columns, Consumer<Row> rows) {
        if (!readAny(file, List.of(columns), rows)) {
            throw new InputException(
                    file,
                    "no line names the column " + columns.get(0) + "; start the file with "
                            + String.join(",", columns));
        }
    }

    /** The same for a table that has any one of several sets of columns. Returns whether it found a header. */
    public static boolean readAny(Path file, List<List<String>> choices, Consumer<Row> rows) {
        try (BufferedReader in = InputFile.reader(file, MAX_MEGABYTES)) {
            return readAny(file, in, choices, rows);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** The same for a file whose text has already been read. */
    public static boolean readAny(Path file, String text, List<List<String>> choices, Consumer<Row> rows) {
        return readAny(file, new BufferedReader(new StringReader(text)), choices, rows);
    }

    private static boolean readAny(Path file, BufferedReader in, List<List<String>> choices, Consumer<Row> rows) {
        int number = 0;
        try {
            for (String line = shortLine(in); line != null && number++ < MAX_TITLE_LINES; line = shortLine(in)) {
                for (char delimiter : DELIMITERS) {
                    for (List<String> columns : choices) {
                        if (line.indexOf(delimiter) >= 0 && !Collections.disjoint(names(line, delimiter), columns)) {
                            new CsvTable(file, delimiter, line).stream(in, number, columns, rows);
                            return true;
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw malformed(file, number, Objects.requireNonNull(e.getCause()));
        }
        return false;
    }

    /** The parser refuses only quotes. It gives their line, counted from the header's, only in its text. */
    private static InputException malformed(Path file, int headerLine, IOException e) {
        if (!(e instanceof CSVException)) {
            return InputFile.unreadable(file, e);
        }
        Matcher line = Pattern.compile("line:? ([\\d,]+)").matcher(String.valueOf(e.getMessage()));
        return new InputException(
                file,
                headerLine + (line.find() ? Long.parseLong(line.group(1).replace(",", "")) : 1),
                "is not whole, well-formed CSV: a quote is not closed, or has text after it; mend the quotes");
    }

    /** The next line, or null at the end or if it is too long for a title or a header. */
    private static @Nullable String shortLine(BufferedReader in) throws IOException {
        in.mark(MAX_HEADER_CHARACTERS + 1);
        int length = 0;
        for (int next = in.read();
                next >= 0 && next != '\n' && next != '\r' && length < MAX_HEADER_CHARACTERS;
                next = in.read()) {
            length++;
        }
        in.reset();
        return length < MAX_HEADER_CHARACTERS ? in.readLine() : null;
    }

    private static List<String> names(String header, char delimiter) {
        return Arrays.stream(header.split(Pattern.quote(String.valueOf(delimiter)), -1))
                .map(name -> name.replaceAll("^[#\"\\s\\u00A0]+|[\"\\s\\u00A0]+$", "")
                        .replaceAll(" *[(\\[](.*)[)\\]]$", "_$1")
                        .replaceAll("[ /-]", "_")
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    private void stream(Reader in, int headerLine, List<String> columns, Consumer<Row> rows) throws IOException {
        for (String column : columns) {
            if (Collections.frequency(names, column) != 1) {
                throw new InputException(file, headerLine, "the header must name the column " + column + " once");
            }
        }
        CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(in);
        int key = names.indexOf(columns.get(0));
        for (CSVRecord cells : parser) {
            if (cells.get(0).startsWith("# ")) {
                continue;
            }
            Row row = new Row(headerLine + parser.getCurrentLineNumber(), cells);
            if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())) {
                throw row.error("has more cells than the header; write numbers with a decimal point");
            }
            boolean headerAgain = key < cells.size() && cells.get(key).equalsIgnoreCase(names.get(key));
            if (!headerAgain
                    && !cells.stream()
                            .allMatch(cell -> cell.replace('\u001A', ' ').isBlank())) {
                rows.accept(row);
            }
        }
        requireClearMarks();
    }

    /** A number such as 6,378 is read as a decimal only if the rest of the file shows that to be its mark. */
    private void requireClearMarks() {
        Set<Character> marks = decimalMarks.isEmpty() ? Set.of(delimiter == ';' ? ',' : '.') : decimalMarks;
        doubts.forEach((mark, doubt) -> {
            if (!marks.contains(mark)) {
                throw doubt;
            }
        });
    }

    /** One row, whose cells are asked for by their column's name in lower case. */
    public final class Row {
        private final long line;
        private final CSVRecord cells;

        private Row(long line, CSVRecord cells) {
            this.line = line;
            this.cells = cells;
        }

        public long line() {
            return line;
        }

        public boolean hasColumn(String column) {
            return names.contains(column);
        }

        /** A cell's text, which is empty if there is no such cell. */
        public String text(String column) {
            int index = names.indexOf(column);
            if (index != names.lastIndexOf(column)) {
                throw new InputException(file, "the header must name the column " + column + " once");
            }
            return index >= 0 && index < cells.size() ? cells.get(index).strip() : "";
        }

        /** Whether a cell is empty, or says that its value is missing. */
        public boolean lacks(String column) {
            return MISSING.matcher(text(column)).matches();
        }

        public double number(String column) {
            String cell = text(column);
            char mark = cell.contains(",") ? ',' : '.';
            if (GROUPED.matcher(cell).matches()) {
                doubts.computeIfAbsent(
                        mark,
                        unused -> error(column + " is '" + cell + "', where '" + mark
                                + "' may set off thousands; write numbers without that"));
            } else if (cell.indexOf(mark) >= 0) {
                decimalMarks.add(mark);
            }
            return Decimals.parse(cell.replace(',', '.'))
                    .orElseThrow(() -> error(column + " is '" + cell + "'; write a number such as 6678137.5"));
        }

        /** A number that must be the GPS time of a date from 1981 to 2099. */
        public double gpsSeconds(String column) {
            double timeS = number(column);
            if (timeS < FIRST_GPS_S || timeS > LAST_GPS_S) {
                throw error(column + " is " + text(column)
                        + ", but must be GPS seconds since 1980-01-06; or give dates in a column utc");
            }
            return timeS;
        }

        public double[] numbers(List<String> columns) {
            return columns.stream().mapToDouble(this::number).toArray();
        }

        /** Whether the row ends before a column that the header has. */
        public boolean endsBefore(String column) {
            return names.indexOf(column) >= cells.size();
        }

        public InputException error(String problem) {
            return new InputException(file, line, problem);
        }
    }
}
