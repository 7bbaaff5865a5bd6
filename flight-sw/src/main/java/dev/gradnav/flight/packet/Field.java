package dev.gradnav.flight.packet;

import java.util.List;
import java.util.Locale;

/**
 * One field of a {@link Layout}: a value, or a short array of them.
 *
 * @param name ends in the unit, if there is one
 * @param offset from the packet's first byte; for a repeated field, that of the first entry
 * @param minimum with {@code maximum}, the range outside which a packet is rejected
 * @param codes the meaning of the values 0, 1, 2 and so on; empty for a number
 */
public record Field(
        String name,
        Encoding encoding,
        int offset,
        int count,
        double minimum,
        double maximum,
        List<String> codes,
        String description) {

    /** The name that an enumerated value has in documents, files and commands. */
    public static String label(Enum<?> code) {
        return code.name().toLowerCase(Locale.ROOT);
    }
}
