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
}
