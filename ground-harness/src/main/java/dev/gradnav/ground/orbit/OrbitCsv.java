package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.CsvTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Reads a CSV of times and positions, and perhaps velocities. The columns' names give the units. */
final class OrbitCsv {
    private static final Pattern IN_UTC = Pattern.compile("(?i)(Z|UTC|GMT|:\\d\\d(\\.\\d+)? ?[-+]\\d\\d(:?\\d\\d)?)$");
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> TIMES = List.of("utc", "time_utc", "time_utcg", "gps_s", "time", "epoch", "date");

    /** Three columns, of which 1 is {@code unit} in SI. */
    private record Columns(List<String> names, double unit) {
        static List<Columns> of(String prefix, String per) {
            return List.of(named(prefix, "_m" + per, 1), named(prefix, "_km" + per, OrbitSource.METRES_PER_KM));
        }

        private static Columns named(String prefix, String suffix, double unit) {
            return new Columns(AXES.stream().map(axis -> prefix + axis + suffix).toList(), unit);
        }
    }

    private static final List<Columns> POSITIONS = Columns.of("", "");
    private static final List<Columns> VELOCITIES = Stream.of("_s", "_sec")
            .flatMap(per -> Columns.of("v", per).stream())
            .toList();

    private OrbitCsv() {}

    /** A row with no position is left out. */
    static Segment read(OrbitSource source, String text) {
        List<Sample> samples = new ArrayList<>();
        boolean found = CsvTable.readAny(
                source.file(), text, POSITIONS.stream().map(Columns::names).toList(), row -> {
                    Sample.Written position = vector(row, POSITIONS);
                    if (position != null && !position.isZero()) {
                        samples.add(new Sample(row.line(), date(source, row), position, vector(row, VELOCITIES)));
                    }
                });
        if (!found) {
            throw source.error(
                    "is not SP3, CCSDS OEM or SST_PSO_2, nor a CSV whose header names the columns x_m, y_m and z_m,"
                            + " or x_km, y_km and z_km; give an orbit in one of those forms");
        }
        return new Segment(source.frame("").in(source.world()), samples);
    }

    private static Sample.@Nullable Written vector(CsvTable.Row row, List<Columns> choices) {
        Columns columns = choices.stream()
                .filter(each -> each.names().stream().anyMatch(row::hasColumn))
                .findFirst()
                .orElse(null);
        if (columns != null && columns.names().stream().anyMatch(row::endsBefore)) {
            throw row.error("has fewer cells than the header; check that the file is whole");
        }
        if (columns == null || columns.names().stream().allMatch(row::lacks)) {
            return null;
        }
        return Sample.Written.of(
                row.numbers(columns.names()),
                columns.names().stream()
                        .map(name -> row.text(name).replace(',', '.'))
                        .toList(),
                columns.unit());
    }

    private static AbsoluteDate date(OrbitSource source, CsvTable.Row row) {
        String column = TIMES.stream()
                .filter(row::hasColumn)
                .findFirst()
                .orElseThrow(() -> row.error("has no time; name a column utc, gps_s or time"));
        if (column.equals("gps_s")) {
            source.timeScale(TimeSystem.GPS.name());
            double timeS = row.gpsSeconds(column);
            // A double holds the whole time only to 0.2 microseconds, which is a millimetre along the track.
            BigDecimal written = new BigDecimal(
                    row.text(column).replace(',', '.').replaceAll("[dD]", "e").replaceAll("[\\s\\u00A0]", ""));
            return source.world()
                    .date(timeS)
                    .shiftedBy(written.subtract(new BigDecimal(timeS)).doubleValue());
        }
        boolean utc = column.contains("utc") || IN_UTC.matcher(row.text(column)).find();
        return source.date(column, row.text(column), source.timeScale(utc ? TimeSystem.UTC.name() : ""), row.line());
    }
}
