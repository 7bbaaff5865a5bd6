package dev.gradnav.ground.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataLoader;
import org.orekit.data.DataSource;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.time.TimeScale;

/**
 * Reads CelesTrak's space-weather file as it is published today. Orekit's loader expects an older layout: a flux
 * qualifier on predicted days, geomagnetic indices on predicted months, and a last section that has since gone.
 */
final class SpaceWeatherFile implements DataLoader {
    private static final int ROW_LENGTH = 130;
    private static final int DAILY_AP_COLUMN = 81;
    private static final int QUALIFIER_COLUMN = 99;
    private static final String OBSERVATIONS_END = "BEGIN DAILY_PREDICTED";
    private static final String DAYS_END = "BEGIN MONTHLY_FIT";

    private final TimeScale utc;
    private @Nullable CssiSpaceWeatherData data;

    SpaceWeatherFile(TimeScale utc) {
        this.utc = utc;
    }

    Optional<NRLMSISE00InputParameters> data() {
        return Optional.ofNullable(data);
    }

    @Override
    public boolean stillAcceptsData() {
        return data == null;
    }

    @Override
    public void loadData(InputStream input, String name) throws IOException {
        String text = new String(input.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(SpaceWeatherFile::mend)
                .collect(Collectors.joining("\n", "", "\n"));
        for (String marker : List.of(OBSERVATIONS_END, DAYS_END)) {
            text += text.contains(marker) ? "" : marker + "\n";
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        data = new CssiSpaceWeatherData(
                new DataSource(name, (DataSource.StreamOpener) () -> new ByteArrayInputStream(bytes)), utc);
    }

    /** A month without geomagnetic indices is left out, so the data end where the indices do. */
    private static String mend(String line) {
        String row = line.strip();
        if (row.length() != ROW_LENGTH || !Character.isDigit(row.charAt(0))) {
            return row;
        }
        if (row.charAt(DAILY_AP_COLUMN) == ' ') {
            return "";
        }
        return row.charAt(QUALIFIER_COLUMN) == ' '
                ? row.substring(0, QUALIFIER_COLUMN) + '0' + row.substring(QUALIFIER_COLUMN + 1)
                : row;
    }
}
