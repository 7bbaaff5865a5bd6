package dev.gradnav.ground.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code gradnav completion}. */
@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(gradnav completion)"})
final class CompletionCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Override
    public Integer call() {
        gradnav.out().print(AutoComplete.bash("gradnav", gradnav.whole()));
        return 0;
    }
}
