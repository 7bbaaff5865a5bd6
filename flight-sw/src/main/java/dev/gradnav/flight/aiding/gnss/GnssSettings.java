package dev.gradnav.flight.aiding.gnss;

import dev.gradnav.flight.upload.AidingSettings;
import dev.gradnav.flight.upload.Upload;
import java.util.Map;
import java.util.Objects;

/**
 * What the flight software is told of the GNSS receiver. The errors are one sigma on each axis.
 *
 * @param noiseM the white error
 * @param correlatedM the error that lasts for about {@code correlationS}, from the ionosphere and the broadcast orbits
 */
public record GnssSettings(double periodS, double noiseM, double correlatedM, double correlationS) {
    static final String NAME = "gnss";

    private static final int VERSION = 1;

    public GnssSettings {
        if (!(periodS > 0 && noiseM > 0 && correlatedM >= 0 && correlationS > 0)) {
            throw new IllegalArgumentException("a GNSS receiver needs a positive period, noise and correlation time");
        }
    }

    /** An upload with this receiver added. */
    public Upload addTo(Upload upload) {
        return upload.withAiding(
                NAME,
                new AidingSettings(
                        VERSION,
                        Map.of(
                                "period_s",
                                periodS,
                                "noise_m",
                                noiseM,
                                "correlated_m",
                                correlatedM,
                                "correlation_s",
                                correlationS)));
    }

    static GnssSettings of(Upload upload) {
        AidingSettings told = Objects.requireNonNull(upload.aiding().get(NAME));
        if (told.version() > VERSION) {
            throw new IllegalArgumentException(
                    "the GNSS settings have version " + told.version() + ", which needs a newer GradNav");
        }
        return new GnssSettings(
                told.get("period_s"), told.get("noise_m"), told.get("correlated_m"), told.get("correlation_s"));
    }
}
