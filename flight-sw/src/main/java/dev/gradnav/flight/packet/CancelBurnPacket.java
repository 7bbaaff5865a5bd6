package dev.gradnav.flight.packet;

/** The command that cancels a burn. */
public final class CancelBurnPacket {
    private static final Layout.Builder FIELDS = CommandFields.command(
            "cancel_burn",
            0x30A,
            "Cancel the burn that begins at the time tag, or end it now if it is under way. The answer is late if it is"
                    + " over, and out_of_range if there is none.");

    public static final Field ALL = FIELDS.integer("all", Encoding.U8, "1 to cancel every burn, whatever the time tag");
    public static final Layout LAYOUT = FIELDS.build();

    private CancelBurnPacket() {}
}
