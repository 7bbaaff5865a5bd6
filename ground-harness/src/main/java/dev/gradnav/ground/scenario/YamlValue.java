package dev.gradnav.ground.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.Json;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A YAML value as plain data, for files that hold parts of scenarios. Every scalar is the text that was typed, since
 * only its key knows what it means.
 *
 * @param origin its file and line, for messages
 */
public record YamlValue(JsonNode data, String origin, Map<String, YamlValue> entries, List<YamlValue> items) {
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_DEPTH = 12;
    private static final int MAX_VALUES = 200_000;
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)[-+]?[\\w.][\\w./+-]*");

    /** Reads a file. An empty one gives a null value. */
    public static YamlValue read(Path file) {
        IntFunction<String> origin = line -> file + ":" + line;
        return YamlText.parse(InputFile.text(file, MAX_MEGABYTES), origin)
                .map(root -> of(root, origin, 0, new AtomicInteger()))
                .orElseGet(() -> new YamlValue(NullNode.getInstance(), file.toString(), Map.of(), List.of()));
    }

    /** Plain data as one line of YAML. */
    public static String print(JsonNode data) {
        if (data.isArray()) {
            return StreamSupport.stream(data.spliterator(), false)
                    .map(YamlValue::print)
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (data.isObject()) {
            return data.properties().stream()
                    .map(entry -> print(TextNode.valueOf(entry.getKey())) + ": " + print(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return data.isTextual() && PLAIN.matcher(data.asText()).matches() ? data.asText() : data.toString();
    }

    public InputException error(String problem) {
        return new InputException(origin + ": " + problem);
    }

    /** The value as a type, or an error that names it. Paths start at {@code base}. */
    public <T> T as(String name, ValueType<T> type, Path base) {
        return YamlText.parse(print(data), line -> origin)
                .filter(node -> !YamlText.isNull(node))
                .flatMap(node -> type.parser().parse(node, base))
                .orElseThrow(() -> mustBe(name, type.expected()));
    }

    public <T> T as(String name, ValueType<T> type) {
        return as(name, type, Path.of(""));
    }

    public InputException mustBe(String name, String expected) {
        return error(name + " is " + YamlText.shorten(print(data)) + ", but must be " + expected);
    }

    /** The entries of a mapping, under their keys as typed. Null is an empty mapping. */
    public Map<String, YamlValue> mapping(String name, String example) {
        if (!data.isObject() && !data.isNull()) {
            throw mustBe(name, "a mapping, such as " + example);
        }
        return entries;
    }

    /** The entries of a mapping that takes only some keys, in any letter case. Null entries are left out. */
    public Map<String, YamlValue> section(String name, String example, Collection<String> known) {
        Map<String, YamlValue> section = new LinkedHashMap<>();
        mapping(name, example).forEach((typed, value) -> {
            String key = typed.toLowerCase(Locale.ROOT);
            if (!known.contains(key)) {
                throw value.error(
                        "unknown key " + key + " in " + name + "; did you mean " + Spelling.nearest(key, known) + "?");
            }
            if (!value.data.isNull()) {
                section.put(key, value);
            }
        });
        return section;
    }

    private static YamlValue of(Node node, IntFunction<String> lines, int depth, AtomicInteger count) {
        String origin = lines.apply(YamlText.line(node));
        if (depth > MAX_DEPTH || count.incrementAndGet() > MAX_VALUES) {
            throw new InputException(origin + ": the file nests more than " + MAX_DEPTH + " deep or holds more than "
                    + MAX_VALUES + " values; check its aliases");
        }
        if (node instanceof MappingNode mapping) {
            ObjectNode data = Json.MAPPER.createObjectNode();
            Map<String, YamlValue> entries = new LinkedHashMap<>();
            Set<String> seen = new HashSet<>();
            for (NodeTuple entry : mapping.getValue()) {
                String key = entry.getKeyNode() instanceof ScalarNode scalar
                        ? scalar.getValue().strip()
                        : YamlText.show(entry.getKeyNode());
                String keyOrigin = lines.apply(YamlText.line(entry.getKeyNode()));
                if (!seen.add(key.toLowerCase(Locale.ROOT))) {
                    throw new InputException(keyOrigin + ": " + YamlText.shorten(key) + " is given twice; keep one");
                }
                YamlValue value = of(entry.getValueNode(), lines, depth + 1, count);
                entries.put(key, new YamlValue(value.data, keyOrigin, value.entries, value.items));
                data.set(key, value.data);
            }
            return new YamlValue(data, origin, entries, List.of());
        }
        if (node instanceof SequenceNode sequence) {
            List<YamlValue> items = sequence.getValue().stream()
                    .map(item -> of(item, lines, depth + 1, count))
                    .toList();
            return new YamlValue(
                    Json.MAPPER
                            .createArrayNode()
                            .addAll(items.stream().map(YamlValue::data).toList()),
                    origin,
                    Map.of(),
                    items);
        }
        return new YamlValue(
                YamlText.isNull(node)
                        ? NullNode.getInstance()
                        : TextNode.valueOf(((ScalarNode) node).getValue().strip()),
                origin,
                Map.of(),
                List.of());
    }
}
