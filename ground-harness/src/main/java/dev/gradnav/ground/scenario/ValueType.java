package dev.gradnav.ground.scenario;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputFile;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A kind of value that a key takes: how to read it from YAML, and how to write it back.
 *
 * @param expected what a good value is, as it reads after "must be"
 * @param schema the same, as a JSON Schema
 */
public record ValueType<T>(String expected, JsonNode schema, Parser<T> parser, Function<T, String> printer) {
    private static final int MAX_TEXT_LENGTH = 200;

    /** Reads a node, or gives nothing if it is not a good value. Paths in it are relative to {@code base}. */
    @FunctionalInterface
    public interface Parser<T> {
        Optional<T> parse(Node node, Path base);
    }

    /** Thrown by a parser that can say more than "not a good value". */
    static final class Problem extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int line;

        Problem(Node node, String message) {
            super(message);
            line = YamlText.line(node);
        }
    }

    public static ValueType<Double> number(double minimum, double maximum) {
        return scalar(
                "a number from " + Decimals.exact(minimum) + " to " + Decimals.exact(maximum),
                ofType("number").put("minimum", minimum).put("maximum", maximum),
                text -> Decimals.parse(text).stream()
                        .filter(value -> value >= minimum && value <= maximum)
                        .boxed()
                        .findAny(),
                Decimals::exact);
    }

    public static ValueType<Integer> integer(int minimum, int maximum) {
        ValueType<Double> number = number(minimum, maximum);
        return new ValueType<>(
                "a whole number from " + minimum + " to " + maximum,
                ofType("integer").put("minimum", minimum).put("maximum", maximum),
                (node, base) -> number.parser
                        .parse(node, base)
                        .filter(value -> value % 1 == 0)
                        .map(Double::intValue),
                String::valueOf);
    }

    public static ValueType<Long> seed() {
        return scalar(
                "a whole number of up to 63 bits",
                ofType("integer"),
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("[-+]?\\d{1,19}"))
                        .map(BigInteger::new)
                        .filter(value -> value.bitLength() < Long.SIZE)
                        .map(BigInteger::longValue),
                String::valueOf);
    }

    public static ValueType<String> text() {
        return scalar(
                "one line of text, of at most " + MAX_TEXT_LENGTH + " characters, saved as UTF-8",
                ofType("string").put("maxLength", MAX_TEXT_LENGTH),
                text -> Optional.of(text)
                        .filter(line -> !line.isBlank()
                                && line.length() <= MAX_TEXT_LENGTH
                                && line.chars().noneMatch(c -> Character.isISOControl(c) || c == 0xFFFD)),
                ValueType::quoted);
    }

    public static ValueType<Boolean> flag() {
        return choice(List.of(true, false), String::valueOf);
    }

    public static ValueType<String> word(String... words) {
        return choice(List.of(words), word -> word);
    }

    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), Field::label);
    }

    /** A date and time, in UTC unless it says otherwise. */
    static ValueType<CalendarDate> date() {
        return scalar(Dates.EXPECTED, ofType("string"), Dates::parse, CalendarDate::toString);
    }

    public static ValueType<Path> path() {
        return new ValueType<>(
                "a path",
                ofType("string"),
                (node, base) -> scalarText(node)
                        .filter(text -> !text.isEmpty() && text.indexOf(0) < 0)
                        .map(text -> InputFile.resolve(base, text)),
                path -> quoted(path.toString()));
    }

    /** The two lines of a TLE, as a list or as one text. A line with its name may come first. */
    static ValueType<List<String>> twoLines() {
        ValueType<List<String>> texts =
                scalar("", ofType("string"), Optional::of, ValueType::quoted).list(1, 3);
        return new ValueType<>(
                "the two lines of a TLE, of 69 characters each, in a list or a block",
                texts.schema,
                (node, base) -> texts.parser
                        .parse(node, base)
                        .map(given -> given.stream()
                                .flatMap(String::lines)
                                .map(String::strip)
                                .filter(line -> line.matches("[12] .{67}"))
                                .toList())
                        .filter(lines -> lines.size() == 2),
                texts.printer);
    }

    static ValueType<GravitySource> gravitySource() {
        return new ValueType<>(
                "builtin, or the path of a gravity model",
                ofType("string"),
                (node, base) ->
                        scalarText(node).filter("builtin"::equalsIgnoreCase).isPresent()
                                ? Optional.of(GravitySource.BUILTIN)
                                : path().parser.parse(node, base).map(GravitySource::new),
                source ->
                        source.file() == null ? "builtin" : quoted(source.file().toString()));
    }

    /** A list of these. A single value stands for a list of one. */
    public ValueType<List<T>> list(int fewest, int most) {
        String size = fewest == most ? String.valueOf(most) : fewest + " to " + most;
        JsonNode several =
                ofType("array").put("minItems", fewest).put("maxItems", most).set("items", schema);
        return new ValueType<>(
                "a list of " + size + ", each " + expected,
                fewest > 1 ? several : anyOf(List.of(schema, several)),
                (node, base) -> {
                    List<Node> items = node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
                    List<T> values = items.stream()
                            .flatMap(item -> parser.parse(item, base).stream())
                            .toList();
                    return Optional.of(values)
                            .filter(all -> all.size() == items.size() && all.size() >= fewest && all.size() <= most);
                },
                values -> values.stream().map(printer).collect(Collectors.joining(", ", "[", "]")));
    }

    /** One of these for each of several components, or one for all. */
    public ValueType<List<T>> each(int components) {
        ValueType<List<T>> list = list(components, components);
        return new ValueType<>(
                expected + ", or a list of " + components + " of them",
                anyOf(List.of(schema, list.schema)),
                (node, base) -> parser.parse(node, base)
                        .map(value -> Collections.nCopies(components, value))
                        .or(() -> list.parser.parse(node, base)),
                values -> values.stream().distinct().count() == 1
                        ? printer.apply(values.get(0))
                        : list.printer.apply(values));
    }

    public static <T> ValueType<T> choice(List<T> values, Function<T, String> label) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        ArrayNode allowed = schema.putArray("enum");
        values.forEach(value -> allowed.add(
                value instanceof Boolean flag ? BooleanNode.valueOf(flag) : TextNode.valueOf(label.apply(value))));
        return scalar(
                values.stream().map(label).collect(Collectors.joining(" or ")),
                schema,
                text -> values.stream()
                        .filter(value -> label.apply(value).equalsIgnoreCase(text))
                        .findAny(),
                label);
    }

    private static <T> ValueType<T> scalar(
            String expected, JsonNode schema, Function<String, Optional<T>> parser, Function<T, String> printer) {
        return new ValueType<>(
                expected, schema, (node, base) -> scalarText(node).flatMap(parser), printer);
    }

    static ObjectNode ofType(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }

    static JsonNode anyOf(List<? extends JsonNode> choices) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putArray("anyOf").addAll(choices);
        return schema;
    }

    private static Optional<String> scalarText(Node node) {
        return node instanceof ScalarNode scalar ? Optional.of(scalar.getValue().strip()) : Optional.empty();
    }

    /** A JSON string, which is YAML too. */
    private static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
