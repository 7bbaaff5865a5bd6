package dev.gradnav.ground.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The keys of one mapping in a list, such as a fault or a burn. Each is checked as it is taken. */
final class Entries {
    private final MappingNode mapping;
    private final Map<String, Node> unread = new LinkedHashMap<>();

    Entries(MappingNode mapping) {
        this.mapping = mapping;
        for (NodeTuple pair : mapping.getValue()) {
            String name = YamlText.show(pair.getKeyNode()).strip().toLowerCase(Locale.ROOT);
            if (unread.put(name, pair.getValueNode()) != null) {
                throw new ValueType.Problem(pair.getKeyNode(), name + " is given twice; keep one");
            }
        }
    }

    /** The type of a list of mappings, which prints one to a line. */
    static <T> ValueType<List<T>> list(
            String expected, int most, JsonNode itemSchema, Function<Entries, T> reader, Function<T, String> printer) {
        return new ValueType<>(
                expected,
                ValueType.ofType("array").put("maxItems", most).set("items", itemSchema),
                (node, base) -> node instanceof SequenceNode list
                                && list.getValue().size() <= most
                                && list.getValue().stream().allMatch(MappingNode.class::isInstance)
                        ? Optional.of(list.getValue().stream()
                                .map(item -> reader.apply(new Entries((MappingNode) item)))
                                .toList())
                        : Optional.empty(),
                items -> items.isEmpty()
                        ? "[]"
                        : items.stream().map(printer).collect(Collectors.joining(",\n  ", "[\n  ", "]")));
    }

    <T> T require(String name, ValueType<T> type) {
        return take(name, type).orElseThrow(() -> problem(name + " is missing; it must be " + type.expected()));
    }

    <T> Optional<T> take(String name, ValueType<T> type) {
        return Optional.ofNullable(unread.remove(name))
                .filter(node -> !YamlText.isNull(node))
                .map(node -> type.parser()
                        .parse(node, Path.of(""))
                        .orElseThrow(() -> new ValueType.Problem(
                                node, name + " is " + YamlText.show(node) + ", but must be " + type.expected())));
    }

    /** Refuses any key that has not been taken. */
    void requireNoOther(String owner, List<String> known) {
        unread.forEach((name, node) -> {
            throw new ValueType.Problem(
                    node, "unknown key " + name + " for " + owner + "; it takes " + String.join(", ", known));
        });
    }

    ValueType.Problem problem(String message) {
        return new ValueType.Problem(mapping, message);
    }
}
