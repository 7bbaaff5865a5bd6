package dev.gradnav.ground.weather;

import dev.gradnav.ground.format.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ucar.nc2.time.CalendarDateUnit;

/** The times for which the values of a netCDF variable are valid. */
final class NetcdfTimes {
    private static final Set<String> CALENDARS = Set.of("", "standard", "gregorian", "proleptic_gregorian");
    private static final Map<String, Double> UNITS_S = Map.ofEntries(
            Map.entry("nanosecond", 1e-9),
            Map.entry("microsecond", 1e-6),
            Map.entry("millisecond", 1e-3),
            Map.entry("second", 1.0),
            Map.entry("sec", 1.0),
            Map.entry("s", 1.0),
            Map.entry("minute", 60.0),
            Map.entry("min", 60.0),
            Map.entry("hour", 3600.0),
            Map.entry("hr", 3600.0),
            Map.entry("h", 3600.0),
            Map.entry("day", 86_400.0),
            Map.entry("d", 86_400.0));
    private static final String SINCE = " since ";
    private static final Instant EARLIEST = Instant.parse("1800-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2300-01-01T00:00:00Z");

    private final Path file;
    private final NetcdfVariable data;
    private final NetcdfVariable clock;
    /** The forecast's lead, if the clock gives only the time of its issue. */
    private final Optional<NetcdfVariable> lead;

    /** Takes all of the file's variables, and the one whose times are sought. */
    NetcdfTimes(Path file, List<NetcdfVariable> variables, NetcdfVariable data) {
        this.file = file;
        this.data = data;
        List<NetcdfVariable> coordinates = variables.stream()
                .filter(each -> each.stored().getSize() == 1
                        || (each.dimensions().size() <= data.dimensions().size() - 3 && isAlongData(each)))
                .toList();
        clock = coordinates.stream()
                .filter(each -> each.units().contains(SINCE))
                .min(Comparator.comparing((NetcdfVariable each) -> !each.name().equals("valid_time"))
                        .thenComparing(NetcdfTimes::isIssue)
                        .thenComparing(each -> !isAlongData(each))
                        .thenComparing(each -> -each.dimensions().size()))
                .orElseThrow(() -> new InputException(
                        file, "states no time; add a coordinate with units such as 'hours since 2020-01-01'"));
        boolean isValid =
                clock.name().equals("valid_time") || clock.standardName().equals("time");
        lead = coordinates.stream()
                .filter(each -> !isValid
                        && (each.standardName().equals("forecast_period")
                                || each.name().equals("step")))
                .findFirst();
        if (!CALENDARS.contains(clock.text("calendar"))) {
            throw new InputException(
                    file, "has the calendar " + clock.text("calendar") + "; give its times in the Gregorian one");
        }
    }

    /** Takes an index in each of the variable's dimensions. The time is rounded to a second. */
    Instant at(int[] index) throws IOException {
        double seconds = seconds(clock, index) + (lead.isPresent() ? seconds(lead.get(), index) : 0);
        Instant time = origin().plusSeconds(Math.round(Math.max(-1e12, Math.min(1e12, seconds))));
        if (Double.isNaN(seconds) || time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw new InputException(file, "has a missing or absurd time; check the variable " + clock.name());
        }
        return time;
    }

    private boolean isAlongData(NetcdfVariable variable) {
        return data.dimensions().containsAll(variable.dimensions());
    }

    private static boolean isIssue(NetcdfVariable variable) {
        return variable.standardName().equals("forecast_reference_time")
                || variable.name().startsWith("reftime");
    }

    private Instant origin() {
        String date = clock.units().substring(clock.units().indexOf(SINCE) + SINCE.length());
        String calendar = clock.text("calendar").startsWith("proleptic") ? "proleptic_gregorian" : "gregorian";
        try {
            return Instant.ofEpochMilli(CalendarDateUnit.of(calendar, "seconds" + SINCE + date.strip())
                    .getBaseCalendarDate()
                    .getMillis());
        } catch (IllegalArgumentException e) {
            throw unknownUnits(clock);
        }
    }

    private double seconds(NetcdfVariable variable, int[] index) throws IOException {
        Double unitS = UNITS_S.get(variable.units().replaceFirst("(?<=\\w)s?( .*)?$", ""));
        if (unitS == null) {
            throw unknownUnits(variable);
        }
        int position = 0;
        for (int axis = 0; axis < variable.dimensions().size(); axis++) {
            int shared = data.dimensions().indexOf(variable.dimensions().get(axis));
            position = position * variable.stored().getShape(axis) + (shared < 0 ? 0 : index[shared]);
        }
        return unitS * variable.values()[position];
    }

    private InputException unknownUnits(NetcdfVariable variable) {
        return new InputException(
                file,
                "gives its " + variable.name() + " in '" + variable.units()
                        + "'; use units such as 'hours since 2020-01-01'");
    }
}
