package dev.gradnav.flight.sample;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fixed number of one sensor's latest samples, oldest first. When it is full the oldest makes room. */
public final class TimeSeries<T extends Sample> {
    private final List<T> ring;
    private int first;
    private int size;

    /** No sample before this index is pending. */
    private int settled;

    public TimeSeries(int capacity, Supplier<T> factory) {
        ring = Stream.generate(factory).limit(capacity).collect(Collectors.toCollection(ArrayList::new));
    }

    public int size() {
        return size;
    }

    public T get(int index) {
        return ring.get(slot(index));
    }

    /** The index of the last sample at or before a time, or -1. */
    public int floor(double timeS) {
        int low = -1;
        int high = size;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (get(middle).timeS() <= timeS) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * The index of the first sample that is pending, or the size. It spares a fast sensor a long search in each frame.
     */
    int firstPending() {
        while (settled < size && !get(settled).pending()) {
            settled++;
        }
        return settled;
    }

    /** Files a packet's sample in its place. */
    public Verdict add(Packet packet) {
        int before = floor(packet.timeS());
        if (before >= 0 && get(before).timeS() == packet.timeS()) {
            return Verdict.DUPLICATE;
        }
        if (size == ring.size()) {
            if (before < 0) {
                return Verdict.LATE;
            }
            first = slot(1);
            size--;
            before--;
            settled = Math.max(0, settled - 1);
        }
        settled = Math.min(settled, before + 1);
        get(size).read(packet);
        for (int index = size++; index > before + 1; index--) {
            Collections.swap(ring, slot(index), slot(index - 1));
        }
        return Verdict.ACCEPTED;
    }

    public void remove(int index) {
        settled = Math.min(settled, index);
        size--;
        for (int i = index; i < size; i++) {
            Collections.swap(ring, slot(i), slot(i + 1));
        }
    }

    public void clear() {
        size = 0;
        settled = 0;
    }

    /** Gives up on every sample that is waiting. */
    public void retireAll() {
        for (int i = 0; i < size; i++) {
            get(i).retire();
        }
    }

    public int capacity() {
        return ring.size();
    }

    public void transfer(StateImage image) {
        size = image.integer(size);
        settled = image.isSaving() ? settled : 0;
        for (int index = 0; index < size; index++) {
            get(index).transfer(image);
        }
    }

    private int slot(int index) {
        return first + index < ring.size() ? first + index : first + index - ring.size();
    }
}
