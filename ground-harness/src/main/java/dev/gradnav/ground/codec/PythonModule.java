package dev.gradnav.ground.codec;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.ground.format.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes {@code gradnav_packets.py}: a table of the layouts, inside a template whose code reads that table. */
public final class PythonModule {
    private static final String INDENT = " ".repeat(8);
    private static final int CODES_ON_A_LINE = 4;

    private PythonModule() {}

    public static String text() {
        return SourceText.fill("gradnav_packets.py.template", PythonModule::layout);
    }

    private static String layout(Layout layout) {
        return SourceText.comment("    #", layout.description())
                + String.format(
                        Locale.ROOT,
                        "    Layout(\"%s\", \"%s\", 0x%03X, [\n",
                        layout.name(),
                        Field.label(layout.kind()),
                        layout.apid())
                + fields(layout.fields())
                + (layout.maxEntries() == 0 ? "" : "    ], [\n" + fields(layout.entryFields()))
                + "    ]),\n";
    }

    private static String fields(List<Field> fields) {
        return fields.stream()
                .map(field -> SourceText.comment(INDENT + "#", field.description()) + INDENT + "Field(\"" + field.name()
                        + "\", \"" + Field.label(field.encoding()) + "\", " + field.offset()
                        + (field.count() == 1 ? "" : ", count=" + field.count()) + values(field) + "),\n")
                .collect(Collectors.joining());
    }

    private static String values(Field field) {
        List<String> codes = field.codes();
        if (codes.isEmpty()) {
            return Double.isFinite(field.maximum())
                    ? ", limits=(" + Decimals.exact(field.minimum()) + ", " + Decimals.exact(field.maximum()) + ")"
                    : "";
        }
        StringBuilder text = new StringBuilder(", codes=[");
        for (int i = 0; i < codes.size(); i++) {
            text.append(i % CODES_ON_A_LINE == 0 ? "\n" + INDENT + "    " : " ")
                    .append('"')
                    .append(codes.get(i))
                    .append("\",");
        }
        return text + "\n" + INDENT + "]";
    }
}
