package dev.gradnav.ground.gravity;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines of a gravity model that are not blank. The first are kept for its header, and the rest are streamed. */
final class ModelText {
    private static final int HEAD_LINES = 5000;

    private final Path file;
    private final BufferedReader in;
    private final List<Line> head = new ArrayList<>();
    private long lines;

    ModelText(Path file, BufferedReader in) {
        this.file = file;
        this.in = in;
        for (Line line = next(); line != null; line = head.size() < HEAD_LINES ? next() : null) {
            head.add(line);
        }
    }

    List<Line> head() {
        return head;
    }

    /** The first line of the head that passes a test. */
    Optional<Line> find(Predicate<Line> test) {
        return head.stream().filter(test).findFirst();
    }

    /** Shows a consumer each line after a line number. It can be done once. */
    void forEachAfter(long number, Consumer<Line> rows) {
        head.stream().filter(line -> line.number() > number).forEach(rows);
        for (Line line = next(); line != null; line = next()) {
            rows.accept(line);
        }
    }

    InputException error(String problem) {
        return new InputException(file, problem);
    }

    private @Nullable Line next() {
        try {
            for (String text = in.readLine(); text != null; text = in.readLine()) {
                Line line = Line.of(file, ++lines, text);
                if (!line.cells().isEmpty()) {
                    return line;
                }
            }
            return null;
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }
}
