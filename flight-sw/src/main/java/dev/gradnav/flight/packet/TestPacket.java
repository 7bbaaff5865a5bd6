package dev.gradnav.flight.packet;

import java.util.List;

/** The command that makes the flight computer itself fail, for testing. */
public final class TestPacket {
    /** How it fails. */
    public enum Action {
        /** The subject, a stage or a queue's consumer, throws an exception once. */
        THROW,
        /** The subject's thread does nothing for {@code value} seconds of wall time, at most 60. */
        BLOCK,
        /** No frame is flown for {@code value} seconds of flight time, from the time tag or else from now. */
        STALL,
        /** The same, and every sample in memory is lost. */
        RESET,
        /** Bit {@code value} of the estimate flips: 64 for each of the state's 6 words, then the covariance's 21. */
        FLIP
    }

    private static final Layout.Builder FIELDS = CommandFields.command(
            "test", 0x305, "Make the flight computer fail. Refused unless the flight was started to allow it.");

    public static final Field ACTION = FIELDS.code("action", Action.values(), "How it fails");
    public static final Field SUBJECT = FIELDS.code("subject", Subject.values(), "The stage or queue that fails");
    public static final Field VALUE =
            FIELDS.bounded("value", 1, 0, 1e8, "Seconds, or for flip the bit: 64 to a word, state then covariance");
    public static final Layout LAYOUT = FIELDS.build();

    private static final List<Action> ACTIONS = List.of(Action.values());

    private TestPacket() {}

    public static Action action(Packet command) {
        return ACTIONS.get(command.getInt(ACTION));
    }
}
