package dev.gradnav.ground.batch;

import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OemWriter;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The files of a batch solution. One that is not good leaves no orbit and no calibration. */
final class BatchFolder {
    private static final String CALIBRATION = "calibration.json";

    private static final String RESIDUALS = "residuals.csv";
    private static final String OUTLIERS = "outliers.csv";

    /** The orbit file gets a covariance no more often than this. */
    private static final double COVARIANCE_STEP_S = 30;

    private final Path folder;
    private final BatchSource source;

    BatchFolder(Path folder, BatchSource source) {
        OutputFolder.require(folder, OUTLIERS, "a batch solution");
        this.folder = folder;
        this.source = source;
    }

    /** The summary goes first and comes back last, so a folder that has one is whole. */
    void write(BatchSummary summary, Optional<BatchSolution> solution, Html report) throws IOException {
        for (String name : List.of(ResultFiles.SUMMARY, ResultFiles.ESTIMATE, CALIBRATION)) {
            Files.deleteIfExists(folder.resolve(name));
        }
        Predicate<Residual> kept = residual -> solution.orElseThrow().keeps(residual);
        writeResiduals(OUTLIERS, solution.map(BatchSolution::outliers).orElse(List.of()), kept);
        writeResiduals(RESIDUALS, solution.map(BatchSolution::residuals).orElse(List.of()), kept);
        if (summary.converged()) {
            writeOrbit(summary.name(), solution.orElseThrow().states());
        }
        if (summary.calibration() != null) {
            AtomicFile.write(folder.resolve(CALIBRATION), Json.pretty(summary.calibration()));
        }
        report.writeTo(folder.resolve(ResultFiles.REPORT));
        AtomicFile.write(folder.resolve(ResultFiles.SUMMARY), Json.pretty(summary));
    }

    private void writeOrbit(String name, List<BatchSolution.State> states) throws IOException {
        World world = source.world();
        try (OemWriter oem = new OemWriter(
                folder.resolve(ResultFiles.ESTIMATE), name, source.scenario().get(Keys.BODY))) {
            List<String> epochs = states.stream()
                    .map(state -> OemWriter.epoch(world.date(state.timeS()), world.utc()))
                    .toList();
            for (int i = 0; i < states.size(); i++) {
                oem.write(epochs.get(i), states.get(i).coordinates());
            }
            int stride = (int)
                    Math.ceil(COVARIANCE_STEP_S / source.upload().schedule().periodS());
            for (int i = 0; i < states.size(); i += stride) {
                oem.writeCovariance(epochs.get(i), states.get(i).covariance());
            }
        }
    }

    private void writeResiduals(String name, List<Residual> residuals, Predicate<Residual> kept) throws IOException {
        double startS = source.upload().schedule().startS();
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write("time_s,gps_s,channel,residual,unit,sigmas,edited\n");
            for (Residual residual : residuals) {
                out.write(String.join(
                        ",",
                        Decimals.exact(residual.timeS() - startS),
                        Decimals.exact(residual.timeS()),
                        Residual.name(residual.channel()),
                        Decimals.fixed(residual.shown(), 9),
                        Residual.unit(residual.channel()),
                        Decimals.fixed(residual.sigmas(), 3),
                        kept.test(residual) ? "0\n" : "1\n"));
            }
        }
    }
}
