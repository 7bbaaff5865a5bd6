package dev.gradnav.ground.gravity;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A line of a gravity model, with its number in the file and its cells. */
record Line(Path file, long number, String text, List<String> cells) {
    /** No published model comes near this degree. */
    static final int HIGHEST_INDEX = 99_999;

    private static final int SHOWN_CHARACTERS = 40;

    /** Blanks and commas part the cells. Between semicolons, a comma is a decimal mark. */
    static Line of(Path file, long number, String text) {
        String plain = text.indexOf(';') < 0 ? text : text.replace(',', '.');
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= plain.length(); i++) {
            boolean parts = i == plain.length() || isSeparator(plain.charAt(i));
            if (parts || (i > start && beginsNumber(plain, i))) {
                if (i > start) {
                    cells.add(plain.substring(start, i));
                }
                start = parts ? i + 1 : i;
            }
        }
        return new Line(file, number, text, cells);
    }

    /** The same line, as a format with fixed columns parts it. */
    Line withCells(List<String> others) {
        return new Line(file, number, text, others);
    }

    /** The first cell, in lower case. */
    String key() {
        return cell(0).toLowerCase(Locale.ROOT);
    }

    /** Empty beyond the last. */
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The numbers from a cell on, up to the first cell that holds something else. */
    double[] numbersFrom(int index) {
        return cells.stream()
                .skip(index)
                .map(Decimals::parse)
                .takeWhile(OptionalDouble::isPresent)
                .mapToDouble(OptionalDouble::getAsDouble)
                .toArray();
    }

    double number(int index, String what) {
        return Decimals.parse(cell(index)).orElseThrow(() -> wrong(index, what, "a number"));
    }

    /** A degree or an order. */
    int index(int index, String what) {
        double value = Decimals.parse(cell(index)).orElse(-1);
        if (!isIndex(value)) {
            throw wrong(index, what, "a whole number from 0 to " + HIGHEST_INDEX);
        }
        return (int) value;
    }

    static boolean isIndex(double value) {
        return value >= 0 && value <= HIGHEST_INDEX && value == Math.rint(value);
    }

    InputException wrong(int index, String what, String expected) {
        return cell(index).isEmpty()
                ? error("the line ends before " + what + "; check that the file is whole")
                : error(what + " is '" + shown(cell(index)) + "', but must be " + expected + "; mend the line");
    }

    InputException error(String problem) {
        return new InputException(file, number, problem);
    }

    /** A piece of a file, made fit for a message. */
    static String shown(String text) {
        return (text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text)
                .replaceAll("\\p{Cntrl}", " ");
    }

    /** Control characters count, for the mark with which DOS ended a file. */
    private static boolean isSeparator(char c) {
        return c <= ' ' || c == ',' || c == ';' || c == '"' || c == '\u00A0';
    }

    /** In Fortran's fixed columns, a minus sign may be all that parts two numbers. */
    private static boolean beginsNumber(String text, int at) {
        return text.charAt(at) == '-'
                && Character.isDigit(text.charAt(at - 1))
                && (text.startsWith(".", at + 1) || text.startsWith(".", at + 2));
    }
}
