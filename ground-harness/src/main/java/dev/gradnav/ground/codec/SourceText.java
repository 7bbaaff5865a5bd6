package dev.gradnav.ground.codec;

import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.ground.format.Resource;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What the generators share: filling a template, and writing comments. */
final class SourceText {
    private static final String PLACEHOLDER = "@LAYOUTS@\n";
    private static final int WIDTH = 120;

    private SourceText() {}

    /** A template, with a section for each layout in the place that it marks. */
    static String fill(String template, Function<Layout, String> section) {
        return Resource.text(SourceText.class, template)
                .replace(PLACEHOLDER, PacketCatalog.ALL.stream().map(section).collect(Collectors.joining("\n")));
    }

    /** Wrapped lines that each begin with the prefix. They are ASCII, since some compilers take nothing else. */
    static String comment(String prefix, String text) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder(prefix);
        for (String word : text.replace("²", "^2").split(" ", -1)) {
            if (line.length() + 1 + word.length() > WIDTH) {
                lines.append(line).append('\n');
                line = new StringBuilder(prefix);
            }
            line.append(' ').append(word);
        }
        return lines.append(line).append('\n').toString();
    }
}
