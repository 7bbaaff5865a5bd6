package dev.gradnav.ground.scenario;

import dev.gradnav.ground.format.InputException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML to a tree of nodes. Nodes keep their line and their text as it was typed, and build no objects. */
final class YamlText {
    private static final int SHOWN_CHARACTERS = 60;
    private static final int MAX_DEPTH = 50;
    private static final int MAX_ALIASES = 50;

    private YamlText() {}

    /** Parses a text, which may be empty. {@code origin} names the place of a line, for messages. */
    static Optional<Node> parse(String text, IntFunction<String> origin) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MAX_DEPTH);
        limits.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            return Optional.ofNullable(new Yaml(new SafeConstructor(limits)).compose(new StringReader(text)));
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw new InputException(origin.apply(line) + ": not valid YAML: " + YamlProblem.of(e, text));
        } catch (ReaderException e) {
            int line = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())))
                    .split("\n", -1)
                    .length;
            throw new InputException(origin.apply(line) + ": not valid YAML: it has the control character "
                    + String.format(Locale.ROOT, "U+%04X", e.getCodePoint()) + "; save it as plain UTF-8 text");
        } catch (YAMLException e) {
            throw new InputException(origin.apply(1) + ": it nests more than " + MAX_DEPTH + " deep, or has more than "
                    + MAX_ALIASES + " aliases; check its brackets");
        }
    }

    static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    static boolean isNull(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    /** A short rendering of a node, for messages. */
    static String show(Node node) {
        String text = node instanceof SequenceNode list
                ? list.getValue().stream().map(YamlText::showFlat).collect(Collectors.joining(", ", "[", "]"))
                : showFlat(node);
        return shorten(text);
    }

    static String shorten(String text) {
        return (text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text)
                .replaceAll("\\p{Cntrl}", " ");
    }

    private static String showFlat(Node node) {
        return node instanceof ScalarNode scalar ? scalar.getValue() : node instanceof SequenceNode ? "[...]" : "{...}";
    }
}
