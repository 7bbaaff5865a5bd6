package dev.gradnav.flight.aiding.refraction.air;

import dev.gradnav.flight.math.Vector3;
import java.util.Arrays;
import java.util.SortedSet;

/**
 * The nodes of the {@link Mesh} that have states now, each in a slot. A node that the cameras reach takes the slot of
 * the one that the satellite has left furthest behind.
 */
public final class LiveNodes {
    /** No node, or no slot. */
    public static final int NONE = -1;

    /** From {@code first} on: the node of each slot, and then the edition of the table. */
    private final int[] labels;

    private final int first;
    private final int slots;

    public LiveNodes(int slots) {
        this(new int[labels(slots)], 0, slots);
    }

    private LiveNodes(int[] labels, int first, int slots) {
        this.labels = labels;
        this.first = first;
        this.slots = slots;
        Arrays.fill(labels, first, first + slots, NONE);
    }

    /** Empty slots that are kept among an estimate's labels, so that they are saved and copied with it. */
    public static LiveNodes among(int[] labels, int first, int slots) {
        return new LiveNodes(labels, first, slots);
    }

    /** How many labels that takes. */
    public static int labels(int slots) {
        return slots + 1;
    }

    public int slots() {
        return slots;
    }

    public int node(int slot) {
        return labels[first + slot];
    }

    public int slotOf(int node) {
        for (int slot = 0; slot < slots; slot++) {
            if (node(slot) == node) {
                return slot;
            }
        }
        return NONE;
    }

    /**
     * Makes one corner of a place live.
     *
     * @param ahead the direction of a point ahead of the satellite, in Earth-fixed axes
     * @return the slot that it has taken from another node, or {@link #NONE} if it had one
     */
    public int claim(Mesh place, int corner, Vector3 ahead) {
        if (slotOf(place.node(corner)) != NONE) {
            return NONE;
        }
        int taken = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < slots; slot++) {
            double along = node(slot) == NONE ? Double.NEGATIVE_INFINITY : Mesh.along(node(slot), ahead);
            if (!place.hasCorner(node(slot)) && (taken == NONE || along < least)) {
                taken = slot;
                least = along;
            }
        }
        labels[first + taken] = place.node(corner);
        return taken;
    }

    /** These slots, given to some nodes alone. A node that has a slot keeps it. It allocates. */
    public LiveNodes followedBy(SortedSet<Integer> wanted) {
        LiveNodes next = new LiveNodes(slots);
        for (int slot = 0; slot < slots; slot++) {
            next.labels[slot] = wanted.contains(node(slot)) ? node(slot) : NONE;
        }
        wanted.stream().filter(node -> slotOf(node) == NONE).forEach(node -> next.labels[next.slotOf(NONE)] = node);
        return next;
    }

    /** Notes which of the tables the states are a departure from, and says whether that has changed. */
    public boolean adopt(int newEdition) {
        boolean changed = labels[first + slots] != newEdition;
        labels[first + slots] = newEdition;
        return changed;
    }
}
