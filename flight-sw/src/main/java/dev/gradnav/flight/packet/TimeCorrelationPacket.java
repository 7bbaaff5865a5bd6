package dev.gradnav.flight.packet;

/** The command that tells the flight software how wrong its clock is. */
public final class TimeCorrelationPacket {
    private static final Layout.Builder FIELDS = CommandFields.command(
            "correlate_time",
            0x30B,
            "The clock's error at the time tag, which must be within a day of the present. A flight whose data sheet"
                    + " has a perfect clock answers not_permitted.");

    public static final Field OFFSET = FIELDS.bounded("offset_s", 1, -30, 30, "The onboard time less GPS time");
    public static final Field SIGMA = FIELDS.bounded("sigma_s", 1, 1e-9, 60, "Its standard deviation");
    public static final Layout LAYOUT = FIELDS.build();

    private TimeCorrelationPacket() {}
}
