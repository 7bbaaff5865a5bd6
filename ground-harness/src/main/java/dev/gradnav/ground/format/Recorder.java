package dev.gradnav.ground.format;

import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.executive.RecordSink;
import java.io.Closeable;
import java.io.IOException;

/** Where a flight's records go, with those that the ground adds before and after it. */
public interface Recorder extends RecordSink, Closeable {
    /** Writes a record of any size straight to the file, while no other thread is recording. */
    void writeNow(RecordKind kind, byte[] payload) throws IOException;
}
