package dev.gradnav.ground.operator;

/** The person at the terminal, as a flight or a solver sees them. */
public interface Operator {
    /** Shows the progress of one task. */
    interface Progress extends AutoCloseable {
        void reach(long done);

        @Override
        void close();
    }

    Progress begin(String task, long total);

    /** Tells of something that is allowed but may be unexpected. */
    void note(String message);

    /** From now until the command ends, Ctrl-C runs this and waits for the command, instead of ending it. */
    void onInterrupt(Runnable stop);
}
