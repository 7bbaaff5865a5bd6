package dev.gradnav.flight.packet;

/** The command that carries a piece of a new forecast. */
public final class ForecastPiecePacket {
    private static final Layout.Builder FIELDS = CommandFields.command(
            "forecast_piece",
            0x307,
            "A piece of a new forecast. It changes nothing until the whole is committed. A flight on the refraction"
                    + " law answers not_permitted.");

    public static final Field OFFSET = FIELDS.integer("offset", Encoding.U32, "Of its first byte, in the forecast");
    public static final Field DATA =
            FIELDS.integers("data", Encoding.U8, 960, "The forecast's bytes; past its end, anything");
    public static final Layout LAYOUT = FIELDS.build();

    private ForecastPiecePacket() {}
}
