package dev.gradnav.ground.codec;

import dev.gradnav.flight.packet.Encoding;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.ground.format.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes {@code gradnav_packets.h}: for each layout its constants, its struct, an encoder and a decoder. */
public final class CHeader {
    private final Layout layout;
    private final String type;
    private final String constant;

    private CHeader(Layout layout) {
        this.layout = layout;
        type = "gradnav_" + layout.name();
        constant = upper(type);
    }

    public static String text() {
        return SourceText.fill("gradnav_packets.h.template", layout -> new CHeader(layout).section());
    }

    private String section() {
        return SourceText.comment(
                        "//", layout.name() + " (" + Field.label(layout.kind()) + "). " + layout.description())
                + constants()
                + join(
                        Stream.concat(layout.fields().stream(), layout.entryFields().stream())
                                .filter(field -> !field.codes().isEmpty())
                                .toList(),
                        this::codes)
                + structs()
                + encoder()
                + decoder();
    }

    private String constants() {
        return String.format(Locale.ROOT, "#define %s_APID 0x%03X\n", constant, layout.apid())
                + (repeats() ? "#define " + constant + "_MAX_ENTRIES " + layout.maxEntries() + "\n" : "")
                + "#define " + constant + "_MAX_BYTES " + layout.length(layout.maxEntries()) + "\n";
    }

    private String codes(Field field) {
        String name = type + "_" + field.name();
        return IntStream.range(0, field.codes().size())
                .mapToObj(i -> "    " + upper(name + "_" + field.codes().get(i)) + " = " + i)
                .collect(Collectors.joining(",\n", "\nenum " + name + " {\n", "\n};\n"));
    }

    private String structs() {
        String entry = "\ntypedef struct {\n" + join(layout.entryFields(), this::member) + "} " + type + "_entry;\n";
        return (repeats() ? entry : "")
                + "\ntypedef struct {\n    gradnav_header header;\n"
                + join(layout.fields(), this::member)
                + (repeats() ? "    " + type + "_entry entries[" + constant + "_MAX_ENTRIES];\n" : "")
                + "} " + type + ";\n";
    }

    private String member(Field field) {
        String codes = field.codes().isEmpty() ? "" : "; see enum " + type + "_" + field.name();
        return SourceText.comment("    //", field.description() + codes) + "    " + typeOf(field.encoding()) + " "
                + field.name() + (field.count() == 1 ? "" : "[" + field.count() + "]") + ";\n";
    }

    private String encoder() {
        String tooMany = repeats() ? entries() + " > " + constant + "_MAX_ENTRIES\n        || " : "";
        return "\nstatic inline size_t gradnav_encode_" + layout.name() + "(const " + type
                + " *p, uint8_t *out, size_t capacity) {\n"
                + "    const size_t length = " + length(entries()) + ";\n"
                + "    if (" + tooMany + "!gradnav_begin(out, capacity, length, " + identification()
                + ", &p->header)) {\n        return 0;\n    }\n"
                + eachField((field, place) -> "gradnav_put_" + Field.label(field.encoding()) + "(out + " + place + ");")
                + "    return gradnav_seal(out, length);\n}\n";
    }

    private String decoder() {
        int countAt = layout.entryCount().offset();
        String expected = repeats()
                ? "length > " + countAt + " && in[" + countAt + "] <= " + constant + "_MAX_ENTRIES\n        ? "
                        + length("in[" + countAt + "]") + " : 0"
                : length("");
        return "\nstatic inline gradnav_result gradnav_decode_" + layout.name() + "(" + type
                + " *p, const uint8_t *in, size_t length) {\n"
                + "    const size_t expected = " + expected + ";\n"
                + "    const gradnav_result result = gradnav_open(in, length, expected, " + identification()
                + ", &p->header);\n"
                + "    int ok = 1;\n"
                + "    if (result != GRADNAV_OK) {\n        return result;\n    }\n"
                + eachField((field, place) ->
                        "ok &= gradnav_get_" + Field.label(field.encoding()) + "(in + " + place + limits(field) + ");")
                + "    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;\n}\n";
    }

    /** A statement that moves one field. Its place is the arguments for its offset, its member and its count. */
    private interface Statement {
        String of(Field field, String place);
    }

    private String eachField(Statement statement) {
        String fixed = join(layout.fields(), field -> "    " + statement.of(field, place(field, "", "p->")) + "\n");
        if (!repeats()) {
            return fixed;
        }
        String stride = " + " + layout.entryBytes() + " * i";
        return fixed + "    for (size_t i = 0; i < " + entries() + "; i++) {\n"
                + join(
                        layout.entryFields(),
                        field -> "        " + statement.of(field, place(field, stride, "p->entries[i].")) + "\n")
                + "    }\n";
    }

    private static String place(Field field, String stride, String owner) {
        return field.offset() + stride + ", " + (field.count() == 1 ? "&" : "") + owner + field.name() + ", "
                + field.count();
    }

    private static String limits(Field field) {
        return Double.isFinite(field.maximum())
                ? ", " + real(field.minimum()) + ", " + real(field.maximum())
                : ", -DBL_MAX, DBL_MAX";
    }

    private static String real(double value) {
        String text = Decimals.exact(value);
        return text.contains(".") ? text : text + ".0";
    }

    private boolean repeats() {
        return layout.maxEntries() > 0;
    }

    private String entries() {
        return "p->" + layout.entryCount().name();
    }

    private String length(String entries) {
        return layout.length(0) + (repeats() ? " + " + layout.entryBytes() + " * (size_t)" + entries : "");
    }

    /** The first 16 bits of the packet. */
    private String identification() {
        return String.format(
                Locale.ROOT, "0x%04X", (layout.kind() == Layout.Kind.COMMAND ? 0x1800 : 0x0800) | layout.apid());
    }

    private static String typeOf(Encoding encoding) {
        return switch (encoding) {
            case U8 -> "uint8_t";
            case U16 -> "uint16_t";
            case U32 -> "uint32_t";
            case U64 -> "uint64_t";
            case F32 -> "float";
            case F64 -> "double";
        };
    }

    private static String join(List<Field> fields, Function<Field, String> text) {
        return fields.stream().map(text).collect(Collectors.joining());
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
