package dev.gradnav.ground.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --data} with a zip archive, and with damaged files. */
class DataArchiveTest {
    private static final String LEAP_SECONDS = """
             1972 JAN  1 =JD 2441317.5  TAI-UTC=  10.0       S + (MJD - 41317.) X 0.0      S
             2015 JUL  1 =JD 2457204.5  TAI-UTC=  36.0       S + (MJD - 41317.) X 0.0      S
            """;

    @TempDir
    Path temp;

    @Test
    void anArchiveFliesAsItsFolderDoes() throws IOException {
        Path folder = Cli.reference("orekit-data");
        Path zip = zip(folder);
        Path scenario = Cli.shortScenario(temp);
        Cli.fly(scenario, temp.resolve("a"), "data=" + folder);
        Cli.run("run", scenario, "--data", zip, "--out", temp.resolve("b")).succeeded();
        assertThat(Cli.solutions(temp.resolve("b"))).isEqualTo(Cli.solutions(temp.resolve("a")));
        JsonNode summary = Cli.summary(temp.resolve("b"));
        assertThat(summary.get("accuracy"))
                .isEqualTo(Cli.summary(temp.resolve("a")).get("accuracy"));
        for (String role : List.of("leap_seconds", "earth_orientation", "space_weather")) {
            assertThat(summary.at("/data/" + role + "/files/0/sha256").asText()).isEqualTo(InputFile.sha256(zip));
        }
        Cli.run("replay", temp.resolve("b"), "--out", temp.resolve("c")).succeeded();
        assertThat(Cli.solutions(temp.resolve("c"))).isEqualTo(Cli.solutions(temp.resolve("a")));
    }

    @Test
    void aDamagedArchiveIsRefused() throws IOException {
        Path zip = zip(folderWith("tai-utc.dat", LEAP_SECONDS));
        assertThat(new DataFolder(zip).files("leap_seconds")).containsExactly(zip);
        byte[] whole = Files.readAllBytes(zip);
        Files.write(zip, Arrays.copyOf(whole, whole.length - 30));
        check(zip).refused("data.zip: is not a whole zip archive");
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        Files.writeString(zip, text.replace("36.0", "37.0"), StandardCharsets.ISO_8859_1);
        check(zip).refused("data.zip!/orekit-data-main/tai-utc.dat", "damaged");
        check(Cli.BASELINE).refused("is not a whole zip archive");
    }

    @Test
    void aDamagedFileIsNamed() throws IOException {
        Path folder = folderWith("finals2000A.all", "no such row\n");
        check(folder).refused("finals2000A.all:1: is not in its usual format");
        check(zip(folder)).refused("!/orekit-data-main/finals2000A.all:1: is not in its usual format");
        Files.move(folder.resolve("finals2000A.all"), folder.resolve("finals2000A.all.gz"));
        check(folder).refused("finals2000A.all.gz: cannot be read: its compressed data are damaged");
    }

    private Cli check(Path data) throws IOException {
        return Cli.run("check", Cli.shortScenario(temp), "--data", data);
    }

    private Path folderWith(String name, String text) throws IOException {
        Path folder = Files.createDirectory(temp.resolve("data"));
        Files.writeString(folder.resolve(name), text);
        return folder;
    }

    /** Packs a folder under one top folder, as the published archive is, and not in the order of the names. */
    private Path zip(Path folder) throws IOException {
        Path zip = temp.resolve("data.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Path file : InputFile.filesUnder(folder).stream()
                    .sorted(Collections.reverseOrder())
                    .toList()) {
                out.putNextEntry(new ZipEntry("orekit-data-main/" + folder.relativize(file)));
                Files.copy(file, out);
            }
        }
        return zip;
    }
}
