package dev.gradnav.flight.packet;

/** The command that pauses, resumes or sets the clock that releases a paced flight's frames. */
public final class ClockPacket {
    /** What to do. */
    public enum Action {
        PAUSE,
        RESUME,
        /** To the time tag. */
        SET
    }

    private static final Layout.Builder FIELDS = CommandFields.command(
            "clock",
            0x30C,
            "Pause or resume a paced flight's frames, or set its clock to the time tag. Lockstep refuses it.");

    public static final Field ACTION = FIELDS.code("action", Action.values(), "What to do");
    public static final Layout LAYOUT = FIELDS.build();

    private ClockPacket() {}

    public static Action action(Packet command) {
        return Action.values()[command.getInt(ACTION)];
    }
}
