package dev.gradnav.flight.executive;

/** Makes the flight software's threads. */
public final class FlightThreads {
    private FlightThreads() {}

    /** A named thread, not yet started, that does not keep the JVM alive. */
    public static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, "gradnav-" + name);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a thread to end, for ever if the timeout is zero. False if it is still running. */
    public static boolean join(Thread thread, long timeoutMs) {
        try {
            thread.join(timeoutMs);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }
}
