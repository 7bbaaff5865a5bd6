package dev.gradnav.ground.scenario;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.orbit.OrbitOptions;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Reads a scenario file and the overrides on top of it. Every value is checked against its key as it is read. */
public final class ScenarioReader {
    private static final int MAX_MEGABYTES = 1;

    private static final Map<String, Key<?>> KEYS =
            Keys.all().stream().collect(Collectors.toUnmodifiableMap(Key::path, key -> key));
    private static final SortedSet<String> NAMES =
            Keys.all().stream().flatMap(key -> withSections(key.path())).collect(Collectors.toCollection(TreeSet::new));

    /** One text being read: how to name its lines, where its paths start, and the names that it has given. */
    private record Source(IntFunction<String> origin, Path base, Set<String> seen) {}

    private final String title;
    private final Map<Key<?>, Scenario.Setting> stated = new HashMap<>();

    public ScenarioReader(Path file) {
        this(
                file.toString(),
                InputFile.text(file, MAX_MEGABYTES),
                line -> file + ":" + line,
                file.toAbsolutePath().resolveSibling(""));
    }

    /** Reads a text that GradNav wrote, whose paths are already resolved. Messages begin with the title. */
    public ScenarioReader(String title, String text) {
        this(title, text, line -> title, Path.of(""));
    }

    /** A copy, to try values on. */
    public ScenarioReader(ScenarioReader other) {
        title = other.title;
        stated.putAll(other.stated);
    }

    private ScenarioReader(String title, String text, IntFunction<String> origin, Path base) {
        this.title = title;
        Source source = new Source(origin, base, new HashSet<>());
        YamlText.parse(text, origin).ifPresent(root -> {
            if (!(root instanceof MappingNode mapping)) {
                throw new InputException(origin.apply(YamlText.line(root))
                        + ": a scenario is a mapping of keys to values; see config/baseline.yaml");
            }
            // The format comes first, since a newer one would explain any unknown key.
            mapping.getValue().stream()
                    .filter(entry -> YamlText.show(entry.getKeyNode()).equals(Keys.FORMAT.path()))
                    .forEach(entry -> assign(
                            Keys.FORMAT,
                            Keys.FORMAT.path(),
                            entry.getValueNode(),
                            source.origin().apply(YamlText.line(entry.getKeyNode())),
                            source));
            requireKnownFormat();
            readSection("", mapping, source);
        });
    }

    public boolean statesNothing() {
        return stated.isEmpty();
    }

    /** Applies {@code KEY=VALUE}, where the value is YAML. The value {@code null} restores the default. */
    public ScenarioReader set(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new InputException(
                    "--set " + assignment + ": write KEY=VALUE, such as --set flight.differencing_interval=10");
        }
        return set(assignment.substring(0, equals), assignment.substring(equals + 1), "--set", Path.of(""));
    }

    /**
     * Sets a key, or a section of keys, to a YAML text that came from {@code origin}. Its paths start at {@code base}.
     */
    public ScenarioReader set(String key, String yaml, String origin, Path base) {
        String name = key.strip().toLowerCase(Locale.ROOT);
        Node value = YamlText.parse(yaml, line -> origin + " " + name)
                .orElseThrow(() -> new InputException(origin + " " + name + ": give a value, or null for the default"));
        // Any form of orbit but the elements, which have defaults, replaces the one before it.
        OrbitForm.stated(each -> each.path().equals(name))
                .filter(form -> form != OrbitForm.ELEMENTS)
                .forEach(form -> EnumSet.complementOf(EnumSet.of(form))
                        .forEach(other -> other.keys().forEach(stated::remove)));
        read(name, value, origin, new Source(line -> origin, base, new HashSet<>()));
        return this;
    }

    /** Applies an option that stands for a key. */
    public <T> ScenarioReader set(Key<T> key, T value, String option) {
        stated.put(key, new Scenario.Setting(value, option));
        return this;
    }

    /** Applies an option that replaces the true orbit by a file, and those that describe the file. */
    public ScenarioReader setOrbitFile(Path file, OrbitOptions described, String option) {
        set(Keys.ORBIT + "=null").set(Keys.ORBIT_FILE, file, option);
        Optional.ofNullable(described.satellite()).ifPresent(name -> set(Keys.ORBIT_SATELLITE, name, "--satellite"));
        Optional.ofNullable(described.frame()).ifPresent(frame -> set(Keys.ORBIT_FRAME, frame, "--frame"));
        Optional.ofNullable(described.timeSystem())
                .ifPresent(scale -> set(Keys.ORBIT_TIME_SCALE, scale, "--time-scale"));
        return this;
    }

    public Scenario scenario() {
        requireKnownFormat();
        Scenario scenario = new Scenario(title, stated);
        OrbitForm form = OrbitForm.of(scenario);
        OrbitForm.stated(scenario::states)
                .filter(other -> other != form)
                .flatMap(other -> other.keys().stream())
                .filter(scenario::states)
                .findFirst()
                .ifPresent(key -> {
                    throw scenario.error(key, "cannot go with " + form.keys().get(0) + "; " + OrbitForm.CHOICES);
                });
        return scenario;
    }

    private void requireKnownFormat() {
        Scenario scenario = new Scenario(title, stated);
        if (scenario.get(Keys.FORMAT) > Keys.VERSION) {
            throw scenario.error(Keys.FORMAT, InputException.tooNew(scenario.get(Keys.FORMAT), Keys.VERSION));
        }
    }

    private void readSection(String prefix, MappingNode section, Source source) {
        for (NodeTuple entry : section.getValue()) {
            String name = prefix + YamlText.show(entry.getKeyNode()).strip().toLowerCase(Locale.ROOT);
            read(name, entry.getValueNode(), source.origin().apply(YamlText.line(entry.getKeyNode())), source);
        }
    }

    private void read(String name, Node value, String origin, Source source) {
        Optional<ListPath> inList = ListPath.of(name);
        if (inList.isEmpty() && !NAMES.contains(name)) {
            throw new InputException(
                    origin + ": unknown key " + name + "; did you mean " + Spelling.nearest(name, NAMES) + "?");
        }
        if (!source.seen().add(name)) {
            throw new InputException(origin + ": " + name + " is given twice; keep one");
        }
        if (inList.isPresent()) {
            assignWithin(inList.get(), value, origin);
            return;
        }
        Key<?> key = KEYS.get(name);
        if (YamlText.isNull(value) || name.equals(Keys.ORBIT)) {
            stated.keySet()
                    .removeIf(old -> old.path().equals(name) || old.path().startsWith(name + "."));
        }
        if (YamlText.isNull(value)) {
            return;
        }
        if (key != null) {
            assign(key, name, value, origin, source);
        } else if (value instanceof MappingNode section) {
            readSection(name + ".", section, source);
        } else {
            throw new InputException(
                    origin + ": " + name + " is " + YamlText.show(value) + ", but it holds keys, such as "
                            + NAMES.tailSet(name + ".").first());
        }
        if (name.equals(Keys.ORBIT)) {
            OrbitForm.of(new Scenario(title, stated)).keys().stream()
                    .filter(element -> !stated.containsKey(element))
                    .findFirst()
                    .ifPresent(missing -> {
                        throw new InputException(origin + ": " + missing + " is missing; " + OrbitForm.CHOICES);
                    });
        }
    }

    private void assignWithin(ListPath path, Node value, String origin) {
        if (path.steps().size() == 1
                && path.entry().isPresent()
                && !(value instanceof MappingNode)
                && !YamlText.isNull(value)) {
            throw new InputException(origin + ": " + path + " is " + YamlText.show(value)
                    + ", but it holds keys, such as " + path + ".at_s");
        }
        // The list's other lines are not those of any file.
        Source source = new Source(line -> origin, Path.of(""), Set.of());
        assign(path.list(), path.toString(), path.replaced(new Scenario(title, stated), value, origin), origin, source);
    }

    /** {@code name} is what the user called the value. */
    private <T> void assign(Key<T> key, String name, Node node, String origin, Source source) {
        try {
            T value = key.type()
                    .parser()
                    .parse(node, source.base())
                    .orElseThrow(() -> new InputException(origin + ": " + key + " is " + YamlText.show(node)
                            + ", but must be " + key.type().expected()));
            set(key, value, origin);
        } catch (ValueType.Problem e) {
            throw new InputException(source.origin().apply(e.line) + ": " + name + ": " + e.getMessage());
        }
    }

    /** A dotted path, and each section that encloses it. */
    private static Stream<String> withSections(String path) {
        return Stream.iterate(
                path, name -> !name.isEmpty(), name -> name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }
}
