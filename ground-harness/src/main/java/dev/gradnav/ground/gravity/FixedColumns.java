package dev.gradnav.ground.gravity;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Parts a row whose numbers may touch each other.
 *
 * @param number matches one real number
 */
record FixedColumns(int degreeAt, int orderAt, int numbersAt, Pattern number) {
    /** The line with the cells n, m and then its real numbers. */
    Line row(Line line) {
        String text = line.text();
        if (text.length() < numbersAt) {
            throw line.error("the line ends before its coefficients; check that the file is whole");
        }
        return line.withCells(Stream.concat(
                        Stream.of(
                                text.substring(degreeAt, orderAt).strip(),
                                text.substring(orderAt, numbersAt).strip()),
                        numbers(text.substring(numbersAt)).stream())
                .toList());
    }

    List<String> numbers(String text) {
        return number.matcher(text).results().map(MatchResult::group).toList();
    }
}
