package dev.gradnav.ground.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Cli;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the codecs among the examples equal to what the command prints. */
class GeneratedCodecsTest {
    @ParameterizedTest
    @CsvSource({"python, gradnav_packets.py", "c, gradnav_packets.h"})
    void theExamplesHaveWhatTheCommandPrints(String language, String file) throws IOException {
        String text = Cli.run("codec", language).succeeded().out();
        assertThat(text.lines()).allMatch(line -> line.matches("[ -~]*"), "is ASCII");
        Cli.requireGenerated("docs/examples/" + file, text);
    }

    @Test
    void refusesAnotherLanguage() {
        Cli.run("codec", "rust").refused("rust", "gradnav codec --help");
    }
}
