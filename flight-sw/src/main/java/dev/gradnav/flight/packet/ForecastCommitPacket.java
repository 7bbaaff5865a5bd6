package dev.gradnav.flight.packet;

/** The command that puts a new forecast to use. */
public final class ForecastCommitPacket {
    private static final Layout.Builder FIELDS = CommandFields.command(
            "forecast_commit",
            0x308,
            "Use the forecast whose pieces have been sent. The answer is bad_crc if one is missing, out_of_range if"
                    + " they are no forecast, and late or early if it is five days or more from the flight's time.");

    public static final Field LENGTH = FIELDS.integer("length", Encoding.U32, "The forecast's bytes");
    public static final Field CHECKSUM = FIELDS.integer("checksum", Encoding.U32, "Their CRC-32, as zip has it");
    public static final Layout LAYOUT = FIELDS.build();

    private ForecastCommitPacket() {}
}
