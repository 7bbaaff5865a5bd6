package dev.gradnav.ground.format;

import dev.gradnav.sim.environment.World;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;

/**
 * A date and a time of day, which may lie in a leap second.
 *
 * @param instant as Java counts it, which has no second 60; in a leap second, the time one second earlier
 */
public record CalendarDate(Instant instant, boolean inLeapSecond) {
    public CalendarDate(Instant instant) {
        this(instant, false);
    }

    /** The UTC date of a GPS time. */
    public static CalendarDate at(double gpsSeconds, World world) {
        boolean leap =
                world.date(gpsSeconds).getComponents(world.utc()).getTime().getSecond() >= 60;
        return new CalendarDate(world.instant(leap ? gpsSeconds - 1 : gpsSeconds), leap);
    }

    public CalendarDate truncatedToMillis() {
        return new CalendarDate(instant.truncatedTo(ChronoUnit.MILLIS), inLeapSecond);
    }

    /** Whether a time scale has this date, as it has any but a second 60 that is none of its leap seconds. */
    public boolean existsIn(TimeScale scale) {
        return !inLeapSecond || in(scale).getComponents(scale).getTime().getSecond() >= 60;
    }

    /** The moment at which a time scale shows this date. */
    public AbsoluteDate in(TimeScale scale) {
        LocalDateTime clock = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        return new AbsoluteDate(
                        clock.getYear(),
                        clock.getMonthValue(),
                        clock.getDayOfMonth(),
                        clock.getHour(),
                        clock.getMinute(),
                        clock.getSecond(),
                        scale)
                .shiftedBy(new TimeOffset(inLeapSecond ? 1 : 0, clock.getNano() * 1_000_000_000L));
    }

    /** The GPS time of this date in UTC, to the nearest that a packet can state. */
    public double gpsSeconds(World world) {
        return world.gpsSeconds(instant) + (inLeapSecond ? 1 : 0);
    }

    /** As ISO 8601 writes it in UTC. */
    @Override
    public String toString() {
        return inLeapSecond ? instant.toString().replace("T23:59:59", "T23:59:60") : instant.toString();
    }
}
