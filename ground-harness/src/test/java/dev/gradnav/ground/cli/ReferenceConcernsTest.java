package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an orbit file shows of itself reaches the verdicts of the commands that read it. */
class ReferenceConcernsTest {
    @TempDir
    Path temp;

    @Test
    void batchNamesAJumpThatRivalsItsResult() throws IOException {
        Path spiked = spiked();
        assertThat(Cli.run("batch", temp.resolve("run"), "--out", temp.resolve("clean"))
                        .succeeded()
                        .out())
                .doesNotContain("The orbit file");
        assertThat(Cli.run("batch", temp.resolve("run"), "--reference", spiked, "--out", temp.resolve("batch"))
                        .succeeded()
                        .out())
                .contains("The orbit file has a jump of 900 m", "rivals the result");
    }

    @Test
    void recoverNamesAJumpOnceThoughTwoFilesHoldIt() throws IOException {
        Path spiked = spiked();
        assertThat(Cli.run("recover", spiked, spiked, "--degree", 2, "--kaula", "--out", temp.resolve("field"))
                        .succeeded()
                        .out())
                .containsOnlyOnce("a jump of 900 m");
    }

    /** A run's truth, with one sample moved by 900 m. */
    private Path spiked() throws IOException {
        Cli.fly(Cli.shortScenario(temp), temp.resolve("run"), "duration_s=21600");
        List<String> lines = new ArrayList<>(Files.readAllLines(temp.resolve("run/truth.oem")));
        int middle = lines.size() / 2;
        String[] cells = lines.get(middle).split(" +", -1);
        cells[1] = String.valueOf(Double.parseDouble(cells[1]) + 0.9);
        lines.set(middle, String.join(" ", cells));
        return Files.write(temp.resolve("spiked.oem"), lines);
    }
}
