package dev.gradnav.ground.scenario;

import dev.gradnav.flight.packet.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where the air at the limb comes from, for the simulator or for the flight software.
 *
 * @param files empty unless that is its kind
 */
public record AirSource(Kind kind, List<Path> files) {
    public static final AirSource LAW = new AirSource(Kind.LAW, List.of());
    public static final AirSource CLIMATOLOGY = new AirSource(Kind.CLIMATOLOGY, List.of());
    public static final AirSource BUILTIN = new AirSource(Kind.BUILTIN, List.of());

    private static final int MAX_FILES = 2000;

    /** The kinds of source. */
    public enum Kind {
        LAW,
        CLIMATOLOGY,
        BUILTIN,
        FILES
    }

    public static AirSource of(List<Path> files) {
        return new AirSource(Kind.FILES, List.copyOf(files));
    }

    /** One of some sources by its name, or else weather files. */
    static ValueType<AirSource> type(AirSource... named) {
        ValueType<AirSource> word = ValueType.choice(List.of(named), source -> Field.label(source.kind));
        ValueType<List<Path>> paths = ValueType.path().list(1, MAX_FILES);
        return new ValueType<>(
                word.expected() + ", or the paths of 1 to " + MAX_FILES + " weather files",
                paths.schema(),
                (node, base) -> {
                    Optional<AirSource> chosen = word.parser().parse(node, base);
                    return chosen.or(() -> paths.parser().parse(node, base).map(AirSource::of));
                },
                source -> source.kind == Kind.FILES
                        ? paths.printer().apply(source.files)
                        : word.printer().apply(source));
    }
}
