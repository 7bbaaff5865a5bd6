package dev.gradnav.ground.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.Resource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the C header, and holds it to the Java codec's bytes. */
@Tag("c")
class CHeaderTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"cc -std=c99", "c++ -x c++ -std=c++17"})
    void agreesWithJavaOnEveryLayoutAndRefusesDamage(String compiler) throws IOException {
        Files.writeString(temp.resolve("gradnav_packets.h"), CHeader.text());
        Files.writeString(
                temp.resolve("samples.inc"),
                Samples.all().stream().map(CHeaderTest::sample).collect(Collectors.joining()));
        Path source = Files.writeString(temp.resolve("check.c"), Resource.text(CHeaderTest.class, "check_header.c"));
        try (Child check = Child.program(temp, Map.of(), Stream.of(compile(compiler, source)))) {
            check.succeeds();
        }
    }

    @Test
    void theExampleFliesWithTheSimulatorAndRefusesABadSheet() throws IOException {
        Path program = compile("cc -std=c99 -O2", Cli.ROOT.resolve("docs/examples/flight.c"));
        Path scenario = Cli.shortScenario(temp);
        String text = Cli.run("upload", scenario).succeeded().out();
        Path sheet = Files.writeString(temp.resolve("upload.txt"), text);
        try (Child flight = Child.program(temp, Map.of(), Stream.of(program, 0, sheet))) {
            Cli.run("sensors", scenario, "--to", flight.port(), "--wait", 30).succeeded();
            flight.succeeds();
        }
        Files.writeString(sheet, text.replace("\nj2 ", "\n# j2 "));
        try (Child flight = Child.program(temp, Map.of(), Stream.of(program, 0, sheet))) {
            assertThat(flight.awaitExit()).isEqualTo(2);
            assertThat(flight.log()).contains("j2: the upload sheet does not have it");
        }
    }

    private Path compile(String compiler, Path source) throws IOException {
        Path program = temp.resolve("program");
        String[] words = (compiler + " -Wall -Wextra -Wconversion -Wshadow -pedantic -Werror").split(" ");
        try (Child build = Child.program(
                temp, Map.of(), Stream.concat(Arrays.stream(words), Stream.of(source, "-o", program, "-lm")))) {
            build.succeeds();
        }
        return program;
    }

    /** The macros of check_header.c decode the bytes, compare and set each value, and encode them again. */
    private static String sample(Packet packet) {
        Layout layout = packet.layout();
        StringBuilder text = new StringBuilder("BEGIN(" + layout.name() + ", \"" + Samples.hex(packet) + "\")\n");
        text.append("VALUE(header.count, " + packet.sequenceCount() + ")\n");
        text.append("VALUE(header.time_s, " + Double.toHexString(packet.timeS()) + ")\n");
        layout.fields().forEach(field -> text.append(values(packet, 0, field, "")));
        for (int entry = 0; entry < packet.entries(); entry++) {
            for (Field field : layout.entryFields()) {
                text.append(values(packet, entry, field, "entries[" + entry + "]."));
            }
        }
        return text + "END(" + layout.name() + ")\n";
    }

    private static String values(Packet packet, int entry, Field field, String owner) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < field.count(); i++) {
            double value = packet.get(entry, field, i);
            String literal =
                    switch (field.encoding()) {
                        case U8, U16, U32, U64 -> (long) value + "u";
                        case F32 -> Double.toHexString(value) + "f";
                        case F64 -> Double.toHexString(value);
                    };
            if (!field.codes().isEmpty()) {
                literal = String.join(
                                "_",
                                "gradnav",
                                packet.layout().name(),
                                field.name(),
                                field.codes().get((int) value))
                        .toUpperCase(Locale.ROOT);
            }
            text.append("VALUE(" + owner + field.name() + (field.count() == 1 ? "" : "[" + i + "]") + ", " + literal
                    + ")\n");
        }
        return text.toString();
    }
}
