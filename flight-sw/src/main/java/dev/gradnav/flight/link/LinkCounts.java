package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;

/** What a link has carried and lost. Any thread may count and read. */
public final class LinkCounts {
    /** What is counted. */
    public enum Item {
        /** Packets, those that keep the link in step among them. */
        RECEIVED,
        SENT,
        /** Packets dropped since there was no connection, or it was too slow. */
        UNSENT,
        /** Stretches of a stream that held no sound packet. */
        DAMAGED,
        /** Their length. */
        NOISE_BYTES,
        /** Connections that broke or were closed by the other end. */
        DISCONNECTIONS,
        /** Sync packets from a peer that may not steer the link. */
        REFUSED_SYNCS,
        /** Times that the link passed from one rig to another. */
        TAKEOVERS
    }

    private final AtomicLongArray counts = new AtomicLongArray(Item.values().length);

    private volatile Consumer<Item> watcher = item -> {};

    /** Names who is told when an item is first counted. */
    public void onFirst(Consumer<Item> newWatcher) {
        watcher = newWatcher;
    }

    public long get(Item item) {
        return counts.get(item.ordinal());
    }

    /** Every count, by its label. */
    public Map<String, Long> byLabel() {
        Map<String, Long> all = new LinkedHashMap<>();
        for (Item item : Item.values()) {
            all.put(Field.label(item), get(item));
        }
        return all;
    }

    void add(Item item, long more) {
        if (more > 0 && counts.getAndAdd(item.ordinal(), more) == 0) {
            watcher.accept(item);
        }
    }
}
