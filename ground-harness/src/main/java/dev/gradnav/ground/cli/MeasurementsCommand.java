package dev.gradnav.ground.cli;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.ground.measurement.Announcements;
import dev.gradnav.ground.measurement.MeasurementCsv;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.ground.measurement.RecordedCommands;
import dev.gradnav.ground.measurement.TagLatencies;
import dev.gradnav.ground.measurement.UnusedPackets;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gradnav measurements}. */
@Command(
        name = "measurements",
        description = "Print the measurements of a run folder or of GOCE's products as the CSV that batch reads.",
        footer = {"%nExample:", "  gradnav measurements runs/goce-seed1 > measured.csv"})
final class MeasurementsCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(
            paramLabel = "RUN_DIR|MEASUREMENTS",
            arity = "1..*",
            description = "A run folder, CSV files, or GOCE's EGG_NOM_1b or EGG_NOM_2.")
    private List<Path> inputs;

    @Override
    public Integer call() throws IOException {
        TagLatencies latencies = TagLatencies.ofSources();
        Measurements measurements = Measurements.read(inputs, World.builtin(), 0, CucTime.END_S, latencies);
        measurements.counts().troubles().ifPresent(gradnav.operator()::note);
        UnusedPackets.notes(inputs).forEach(gradnav.operator()::note);
        inputs.stream()
                .filter(input -> Files.isDirectory(input)
                        && !RecordedCommands.read(input).equals(Announcements.NONE))
                .forEach(folder -> gradnav.operator()
                        .note(folder + " holds burns or time correlations, for which the CSV has no place; give batch"
                                + " the folder itself, or a scenario with the burns and the clock's data sheet"));
        MeasurementCsv.write(measurements, latencies.found(), gradnav.out());
        return 0;
    }
}
