package dev.gradnav.ground.cli;

import dev.gradnav.ground.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a library refuses is told in GradNav's words, with the line, the cause and the remedy. */
class OwnWordsTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            truth:~TABbody: moon       | :2: not valid YAML: the line has a tab
            seed: 1~data: "C:\\data"   | :2: not valid YAML: a backslash
            name: "mine~seed: 1        | the quote that opens on line 1 is never closed
            seed: 1~faults: [1, 2~a: b | the list or mapping on line 2
            name: *mine                | names no anchor
            name: @mine                | a character that YAML reserves
            seed: 1~---~seed: 2        | :2: not valid YAML: a second document
            seed: 1~name~format: 1     | the key on line 2 has no colon
            name: a: b                 | a colon stands where no key can
            truth:~   a: 1~ b: 2       | :3: not valid YAML: the line does not fit
            seed: 1~name: aBELL        | :2: not valid YAML: it has the control character U+0007
            """)
    void yaml(String text, String expected) throws IOException {
        String yaml = text.replace('~', '\n').replace("TAB", "\t").replace("BELL", "\u0007");
        Cli.run("check", Files.writeString(temp.resolve("s.yaml"), yaml + "\n")).refused("s.yaml", expected);
    }

    @Test
    void csv() throws IOException {
        String rows = "Title\nx_m,y_m,z_m\n" + "7e6,0,0\n".repeat(1200);
        points(Files.writeString(temp.resolve("p.csv"), rows + "\"7e6,0,0\n7e6,0,0\n"))
                .refused("p.csv:1203: ", "a quote is not closed");
        points(Files.writeString(temp.resolve("p.csv"), rows + "\"7\"e6,0,0\n")).refused("p.csv:1203: ");
    }

    @Test
    void xml() throws IOException {
        tensors(Files.writeString(temp.resolve("t.xml"), "<a>\n<b>\n</a>")).refused("t.xml:3: ", "has a bad tag");
        tensors(Files.writeString(temp.resolve("t.xml"), "<a>".repeat(100))).refused("more than 64 deep");
    }

    @Test
    void gzip() throws IOException {
        byte[] csv = zipped("x_m,y_m,z_m\n" + "7e6,0,0\n".repeat(50_000));
        points(Files.write(temp.resolve("p.gz"), Arrays.copyOf(csv, csv.length - 20)))
                .refused("is cut short");
        csv[csv.length - 6] ^= 1;
        points(Files.write(temp.resolve("p.gz"), csv)).refused("its compressed data are damaged");
        byte[] xml = zipped("<a>" + "<b/>".repeat(50_000) + "</a>");
        xml[xml.length - 6] ^= 1;
        tensors(Files.write(temp.resolve("t.gz"), xml)).refused("its compressed data are damaged");
    }

    private static Cli points(Path file) {
        return Cli.run("gravity", "eval", "builtin", "--degree", 2, "--points", file);
    }

    private static Cli tensors(Path file) {
        return Cli.run("gravity", "fix", "builtin", "--degree", 2, "--tensors", file);
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
