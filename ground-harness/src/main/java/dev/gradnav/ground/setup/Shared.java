package dev.gradnav.ground.setup;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the runs of a campaign have in common, made once. It keeps the most recently used few of each type. */
public final class Shared {
    /** A run needs up to this many of one type: gravity models, and notes on its data. */
    private static final int PER_RUN = 8;

    private static final class Cell {
        private @Nullable Object value;

        /** Whoever comes second waits. A failure is not kept, since it may be the first run's own time limit. */
        synchronized Object get(Supplier<?> make) {
            if (value == null) {
                value = requireNonNull(make.get());
            }
            return value;
        }
    }

    private final int capacity;
    private final Map<Class<?>, Map<Object, Cell>> cells = new HashMap<>();

    /** Has room for this many of a campaign's runs at once. Zero is for a run that is alone. */
    public Shared(int runs) {
        capacity = PER_RUN + runs;
    }

    boolean hasOtherRuns() {
        return capacity > PER_RUN;
    }

    <T> T get(Class<T> type, Object identity, Supplier<T> make) {
        return type.cast(cell(type, identity).get(make));
    }

    private synchronized Cell cell(Class<?> type, Object identity) {
        Map<Object, Cell> recent = cells.computeIfAbsent(type, unused -> new LinkedHashMap<>(capacity, 0.75f, true));
        Cell cell = recent.computeIfAbsent(identity, unused -> new Cell());
        if (recent.size() > capacity) {
            recent.remove(recent.keySet().iterator().next());
        }
        return cell;
    }
}
