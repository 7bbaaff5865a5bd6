package dev.gradnav.ground.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.ground.format.Decimals;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/** A limit on a number, with one end or both. */
public record Bounds(@Nullable Double low, @Nullable Double high) {
    private static final String AT_LEAST = "at_least";
    private static final String AT_MOST = "at_most";
    private static final double LARGEST = 1e12;

    /** The keys of a limit that is written as a mapping. */
    public static final List<String> ENDS = List.of(AT_LEAST, AT_MOST);

    /** What a number means when it stands alone. */
    private enum Alone {
        UPPER,
        LOWER,
        REFUSED
    }

    /**
     * How a scenario writes a limit. Where more is better, a number alone is refused: the user would mean a lower
     * limit, and a campaign reads the same text as an upper one.
     */
    static ValueType<Bounds> inScenario(Metric metric) {
        return type(metric.trait() == Metric.Trait.MORE_IS_BETTER ? Alone.REFUSED : alone(metric), 0);
    }

    /** How a campaign writes a limit on a statistic. */
    public static ValueType<Bounds> inCampaign(Metric metric) {
        return type(alone(metric), -LARGEST);
    }

    /** False for NaN. */
    public boolean admit(double value) {
        return excess(value) <= 0;
    }

    /** How far a value lies outside. It is negative inside. */
    public double excess(double value) {
        return Math.max(
                requireNonNullElse(low, Double.NEGATIVE_INFINITY) - value,
                value - requireNonNullElse(high, Double.POSITIVE_INFINITY));
    }

    /** Such as "at most 5". */
    public String inWords() {
        if (low == null) {
            return "at most " + Decimals.exact(requireNonNull(high));
        }
        return high == null ? "at least " + Decimals.exact(low) : Decimals.exact(low) + " to " + Decimals.exact(high);
    }

    private static Alone alone(Metric metric) {
        return metric == Metric.LEAST_EFFECT_M ? Alone.LOWER : Alone.UPPER;
    }

    private static ValueType<Bounds> type(Alone alone, double smallest) {
        ValueType<Double> number = ValueType.number(smallest, LARGEST);
        String single =
                switch (alone) {
                    case UPPER -> "an upper limit, ";
                    case LOWER -> "a lower limit, ";
                    case REFUSED -> "";
                };
        return new ValueType<>(
                single + "{at_least: N}, {at_most: N} or [low, high] in that order, each " + number.expected(),
                schema(number, alone),
                (node, base) -> (node instanceof MappingNode ends ? named(ends, number) : listed(node, number, alone))
                        .filter(bounds -> bounds.low == null || bounds.high == null || bounds.low <= bounds.high),
                bounds -> bounds.print(alone));
    }

    private static Optional<Bounds> named(MappingNode ends, ValueType<Double> number) {
        try {
            Entries entries = new Entries(ends);
            Bounds bounds = new Bounds(
                    entries.take(AT_LEAST, number).orElse(null),
                    entries.take(AT_MOST, number).orElse(null));
            entries.requireNoOther("a limit", ENDS);
            return Optional.of(bounds).filter(stated -> stated.low != null || stated.high != null);
        } catch (ValueType.Problem e) {
            // The message for a bad value lists every form.
            return Optional.empty();
        }
    }

    private static Optional<Bounds> listed(Node node, ValueType<Double> number, Alone alone) {
        return number.list(alone == Alone.REFUSED ? 2 : 1, 2)
                .parser()
                .parse(node, Path.of(""))
                .map(ends -> ends.size() == 2
                        ? new Bounds(ends.get(0), ends.get(1))
                        : alone == Alone.LOWER ? new Bounds(ends.get(0), null) : new Bounds(null, ends.get(0)));
    }

    private String print(Alone alone) {
        if (low != null && high != null) {
            return "[" + Decimals.exact(low) + ", " + Decimals.exact(high) + "]";
        }
        String end = Decimals.exact(low == null ? requireNonNull(high) : low);
        return alone == (low == null ? Alone.UPPER : Alone.LOWER)
                ? end
                : "{" + (low == null ? AT_MOST : AT_LEAST) + ": " + end + "}";
    }

    private static JsonNode schema(ValueType<Double> number, Alone alone) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        ArrayNode forms = schema.putArray("anyOf");
        if (alone != Alone.REFUSED) {
            forms.add(number.schema());
        }
        ObjectNode named =
                ValueType.ofType("object").put("additionalProperties", false).put("minProperties", 1);
        ENDS.forEach(end -> named.withObjectProperty("properties").set(end, number.schema()));
        forms.add(number.list(2, 2).schema()).add(named);
        return schema;
    }
}
