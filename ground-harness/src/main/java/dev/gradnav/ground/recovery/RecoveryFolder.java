package dev.gradnav.ground.recovery;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/** The files of a recovery. One that has not converged leaves no field. */
public record RecoveryFolder(Path folder) {
    private static final String FIELD = "field.gfc";

    private static final String DEGREES = "degrees.csv";

    /** Checks the folder and marks it as a recovery's. It is unfinished from now until it has a summary again. */
    void claim() throws IOException {
        OutputFolder.require(folder, DEGREES, "a recovery");
        Files.deleteIfExists(folder.resolve(ResultFiles.SUMMARY));
        Files.writeString(folder.resolve(DEGREES), "");
    }

    void write(RecoverySummary summary, GravityModel field, GravityModel sigmas, Html report) throws IOException {
        if (summary.converged()) {
            AtomicFile.write(
                    folder.resolve(FIELD), icgem(field, sigmas, summary).getBytes(StandardCharsets.US_ASCII));
        } else {
            Files.deleteIfExists(folder.resolve(FIELD));
        }
        Files.writeString(
                folder.resolve(DEGREES),
                summary.degrees().stream()
                        .map(one -> one.degree() + "," + Decimals.exact(one.signalM()) + ","
                                + Decimals.exact(one.formalErrorM()) + "," + Decimals.exact(one.differenceM()) + ","
                                + Decimals.exact(one.errorM()))
                        .collect(Collectors.joining(
                                "\n", "degree,signal_m,formal_error_m,difference_m,error_m\n", "\n")));
        report.writeTo(folder.resolve(ResultFiles.REPORT));
        AtomicFile.write(folder.resolve(ResultFiles.SUMMARY), Json.pretty(summary));
    }

    private static String icgem(GravityModel field, GravityModel sigmas, RecoverySummary summary) {
        boolean calibrated = summary.calibration().calibrated();
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                """
                Recovered by GradNav from an orbit's energy. Degrees 0 and 1 were held fixed.
                %s

                begin_of_head
                product_type            gravity_field
                modelname               gradnav
                earth_gravity_constant  %.15e
                radius                  %.15e
                max_degree              %d
                errors                  %s
                norm                    fully_normalized
                tide_system             %s

                key    L    M    C    S    sigma_C    sigma_S
                end_of_head
                """,
                calibrated
                        ? "The sigmas were calibrated from the residuals."
                        : "The sigmas could not be calibrated. They are at least the formal ones,"
                                + " and may be far too small.",
                field.gm(),
                field.radiusM(),
                field.degree(),
                calibrated ? "calibrated" : "formal",
                summary.setting().solidTides() ? "tide_free" : "unknown"));
        for (int n = 0; n <= field.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                text.append(String.format(
                        Locale.ROOT,
                        "gfc %4d %4d %23.15e %23.15e %11.4e %11.4e\n",
                        n,
                        m,
                        field.c(n, m),
                        field.s(n, m),
                        sigmas.c(n, m),
                        sigmas.s(n, m)));
            }
        }
        return text.toString();
    }
}
