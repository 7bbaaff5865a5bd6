package dev.gradnav.ground.scenario;

import dev.gradnav.ground.format.InputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A name that reaches into the faults, the burns or the slews: {@code faults.0}, {@code faults.0.size_e} or
 * {@code burns.0.delta_v_m_s.1}.
 *
 * @param steps the parts of the name after the list's
 */
public record ListPath(Key<?> list, List<String> steps) {
    /** Empty for any other name. */
    public static Optional<ListPath> of(String name) {
        return Stream.<Key<?>>of(Keys.FAULTS, VehicleKeys.BURNS, AttitudeKeys.SLEWS)
                .filter(key -> name.startsWith(key.path() + "."))
                .findAny()
                .map(key -> new ListPath(
                        key, List.of(name.substring(key.path().length() + 1).split("\\.", -1))));
    }

    /** The number of the entry that it reaches into. */
    public OptionalInt entry() {
        return number(steps.get(0));
    }

    /**
     * A scenario's whole list, with a value in this place. Null removes an entry, or restores the default of its key.
     * The list's own type then checks the result.
     */
    Node replaced(Scenario scenario, Node value, String origin) {
        Node whole =
                YamlText.parse(scenario.printOnOneLine(list), line -> origin).orElseThrow();
        replace(whole, 0, value, origin);
        return whole;
    }

    private void replace(Node within, int step, Node value, String origin) {
        boolean last = step == steps.size() - 1;
        String name = steps.get(step);
        if (within instanceof SequenceNode sequence) {
            List<Node> items = sequence.getValue();
            int index = number(name).orElse(items.size());
            if (index >= items.size()) {
                throw refusal(origin, step, numbering(items.size(), step));
            }
            if (!last) {
                replace(items.get(index), step + 1, value, origin);
            } else if (step == 0 && YamlText.isNull(value)) {
                items.remove(index);
            } else {
                items.set(index, value);
            }
        } else if (!(within instanceof MappingNode mapping)) {
            throw refusal(origin, step, "is a single value; set it whole");
        } else if (last) {
            mapping.getValue().removeIf(pair -> YamlText.show(pair.getKeyNode()).equals(name));
            mapping.getValue()
                    .add(new NodeTuple(
                            new ScalarNode(
                                    Tag.STR,
                                    name,
                                    value.getStartMark(),
                                    value.getEndMark(),
                                    DumperOptions.ScalarStyle.PLAIN),
                            value));
        } else {
            Node inner = mapping.getValue().stream()
                    .filter(pair -> YamlText.show(pair.getKeyNode()).equals(name))
                    .findAny()
                    .orElseThrow(() -> refusal(origin, step, "has no list called " + YamlText.shorten(name)))
                    .getValueNode();
            replace(inner, step + 1, value, origin);
        }
    }

    private String numbering(int size, int step) {
        if (size == 0) {
            return "is empty; give the list first";
        }
        return (size == 1 ? "has only number 0" : "is numbered from 0 to " + (size - 1)) + "; write such as "
                + name(step) + (step == 0 ? ".0.at_s" : ".0");
    }

    private InputException refusal(String origin, int step, String problem) {
        return new InputException(origin + ": there is no " + this + ", since " + name(step) + " " + problem);
    }

    private String name(int stepCount) {
        return YamlText.shorten(
                list.path() + (stepCount == 0 ? "" : "." + String.join(".", steps.subList(0, stepCount))));
    }

    private static OptionalInt number(String step) {
        return step.matches("0|[1-9]\\d{0,5}") ? OptionalInt.of(Integer.parseInt(step)) : OptionalInt.empty();
    }

    @Override
    public String toString() {
        return name(steps.size());
    }
}
