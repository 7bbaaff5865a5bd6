package dev.gradnav.ground.operator;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** No operator. It passes each note on once, and uses each report of progress to stop a thread that was interrupted. */
public final class Unattended implements Operator {
    private static final int MAX_NOTES = 20;

    private final Set<String> noted = ConcurrentHashMap.newKeySet();
    private final Consumer<String> notes;

    public Unattended(Consumer<String> notes) {
        this.notes = notes;
    }

    @Override
    public Progress begin(String task, long total) {
        return new Progress() {
            @Override
            public void reach(long done) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void note(String message) {
        if (noted.size() < MAX_NOTES && noted.add(message)) {
            notes.accept(message);
        }
    }

    @Override
    public void onInterrupt(Runnable stop) {}
}
