package dev.gradnav.flight.packet;

/** The command that makes the flight computer itself fail, for testing. */
public final class TestPacket {
    /** How it fails. */
    public enum Action {
        /** The subject, a stage or a queue's consumer, throws an exception once. */
        THROW,
        /** The subject's thread does nothing for {@code value} seconds of wall time, at most 60. */
        BLOCK
    }

    private static final Layout.Builder FIELDS = CommandFields.command(
            "test", 0x305, "Make the flight computer fail. Refused unless the flight was started to allow it.");

    public static final Field ACTION = FIELDS.code("action", Action.values(), "How it fails");
    public static final Field SUBJECT = FIELDS.code("subject", Subject.values(), "The stage or queue that fails");
    public static final Field VALUE = FIELDS.bounded("value", 1, 0, 1e8, "A number, by action");
    public static final Layout LAYOUT = FIELDS.build();

    private TestPacket() {}
}
