package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.UploadSheet;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.UploadSetup;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gradnav upload}. */
@Command(
        name = "upload",
        description = "Print the schedule, the first guess and the data sheet as plain text, for your flight software.",
        footer = {"%nExample:", "  gradnav upload config/baseline.yaml > upload.txt"})
final class UploadCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Mixin
    private ScenarioOptions stated;

    @Override
    public Integer call() {
        Inputs inputs = new Inputs(stated.read(gradnav.operator()), gradnav.operator()::note);
        gradnav.out().print(UploadSheet.of(new UploadSetup(inputs).upload()));
        return 0;
    }
}
