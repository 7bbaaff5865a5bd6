package dev.gradnav.ground.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import java.util.Locale;
import java.util.Set;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * Fills in templates. In a template, a mapping such as {@code {uniform: [1, 5]}} stands for a value drawn from that
 * distribution, wherever it is.
 */
record Draws(RandomGenerator random) {
    private static final int DIGITS = 9;
    private static final double LARGEST_INTEGER = 1e9;
    private static final Set<String> DISTRIBUTIONS = Set.of("uniform", "log_uniform", "normal", "integer", "choice");

    /** Whether a value is a distribution. */
    static boolean isDistribution(JsonNode value) {
        return value.isObject() && value.size() == 1 && DISTRIBUTIONS.contains(name(value));
    }

    /** @throws IllegalArgumentException if a distribution is badly given */
    JsonNode fill(JsonNode template) {
        if (isDistribution(template)) {
            return draw(name(template), template.elements().next());
        }
        if (template.isArray()) {
            ArrayNode filled = Json.MAPPER.createArrayNode();
            template.forEach(item -> filled.add(fill(item)));
            return filled;
        }
        if (template.isObject()) {
            ObjectNode filled = Json.MAPPER.createObjectNode();
            template.properties().forEach(entry -> filled.set(entry.getKey(), fill(entry.getValue())));
            return filled;
        }
        return template;
    }

    private JsonNode draw(String distribution, JsonNode parameters) {
        if (distribution.equals("choice")) {
            require(parameters.isArray() && !parameters.isEmpty(), "choice takes a list of values");
            return fill(parameters.get(random.nextInt(parameters.size())));
        }
        boolean normal = distribution.equals("normal");
        String usage = distribution
                + (normal ? " takes [mean, sigma], with sigma not negative" : " takes [low, high], in that order");
        require(parameters.size() == 2, usage);
        double first = number(parameters, 0, normal ? "mean" : "low", usage);
        double second = number(parameters, 1, normal ? "sigma" : "high", usage);
        require(second >= (normal ? 0 : first), usage);
        double value =
                switch (distribution) {
                    case "normal" -> first + second * random.nextGaussian();
                    case "uniform" -> first + (second - first) * random.nextDouble();
                    case "log_uniform" -> {
                        require(first > 0, "log_uniform takes positive numbers");
                        yield first * FastMath.pow(second / first, random.nextDouble());
                    }
                    default -> {
                        require(
                                first % 1 == 0 && second % 1 == 0 && second - first < LARGEST_INTEGER,
                                "integer takes whole numbers, less than 1e9 apart");
                        yield first + random.nextInt((int) (second - first) + 1);
                    }
                };
        return TextNode.valueOf(Decimals.exact(Decimals.round(value, DIGITS)));
    }

    private static double number(JsonNode parameters, int index, String name, String usage) {
        JsonNode value = parameters.isArray() ? parameters.path(index) : parameters.path(name);
        return Decimals.parse(value.asText()).orElseThrow(() -> new IllegalArgumentException(usage));
    }

    private static String name(JsonNode distribution) {
        return distribution.fieldNames().next().toLowerCase(Locale.ROOT);
    }

    private static void require(boolean condition, String usage) {
        if (!condition) {
            throw new IllegalArgumentException(usage);
        }
    }
}
