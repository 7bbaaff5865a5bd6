package dev.gradnav.ground.cli;

import dev.gradnav.ground.codec.CHeader;
import dev.gradnav.ground.codec.PythonModule;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gradnav codec}. */
@Command(
        name = "codec",
        description = "Print the packets' codec as a Python module or a C header, for the other end of the link.",
        footer = {"%nExamples:", "  gradnav codec python > gradnav_packets.py", "  gradnav codec c > gradnav_packets.h"
        })
final class CodecCommand implements Callable<Integer> {
    enum Language {
        PYTHON,
        C
    }

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "python|c", description = "The language.")
    private Language language;

    @Override
    public Integer call() {
        String text =
                switch (language) {
                    case PYTHON -> PythonModule.text();
                    case C -> CHeader.text();
                };
        gradnav.out().print(text);
        return 0;
    }
}
