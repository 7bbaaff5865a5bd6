package dev.gradnav.ground.format;

import dev.gradnav.flight.packet.Field;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** The unit of a packet's field, as its name ends in it. */
final class XtceUnits {
    private static final Map<String, String> BY_ENDING = Map.of(
            "_m", "m", "_m_s", "m/s", "_m_s2", "m/s^2", "_s", "s", "_us", "us", "_rad", "rad", "_deg", "deg", "_e",
            "E");

    /** Names that end in no unit, but have one. A value whose unit differs by element or by kind has none here. */
    private static final Map<String, String> BY_NAME =
            Map.of("fraction", "1/65536 s", "length", "byte", "offset", "byte");

    private XtceUnits() {}

    /** An element of a command's array has its index after the unit. */
    static Optional<String> of(Field field) {
        return of(field.name().replaceFirst("_\\d+$", ""));
    }

    static Optional<String> of(String name) {
        return BY_ENDING.keySet().stream()
                .filter(name::endsWith)
                .max(Comparator.comparing(String::length))
                .map(BY_ENDING::get)
                .or(() -> Optional.ofNullable(BY_NAME.get(name)));
    }
}
