package dev.gradnav.flight.executive;

import java.io.IOException;

/** Takes the record of a flight, on a thread of its own. The bytes are lent until the call returns. */
@FunctionalInterface
public interface RecordSink {
    void write(RecordKind kind, byte[] bytes, int length) throws IOException;

    /** Called whenever the queue has run empty. */
    default void flush() throws IOException {}
}
