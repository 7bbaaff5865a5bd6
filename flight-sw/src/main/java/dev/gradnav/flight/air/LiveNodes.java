package dev.gradnav.flight.air;

import dev.gradnav.flight.math.StateImage;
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

    private final int[] nodes;
    private int edition;

    public LiveNodes(int slots) {
        nodes = new int[slots];
        Arrays.fill(nodes, NONE);
    }

    public int slots() {
        return nodes.length;
    }

    public int node(int slot) {
        return nodes[slot];
    }

    public int slotOf(int node) {
        for (int slot = 0; slot < nodes.length; slot++) {
            if (nodes[slot] == node) {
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
        for (int slot = 0; slot < nodes.length; slot++) {
            double along = nodes[slot] == NONE ? Double.NEGATIVE_INFINITY : Mesh.along(nodes[slot], ahead);
            if (!place.hasCorner(nodes[slot]) && (taken == NONE || along < least)) {
                taken = slot;
                least = along;
            }
        }
        nodes[taken] = place.node(corner);
        return taken;
    }

    /** These slots, given to some nodes alone. A node that has a slot keeps it. It allocates. */
    public LiveNodes followedBy(SortedSet<Integer> wanted) {
        LiveNodes next = new LiveNodes(nodes.length);
        Arrays.setAll(next.nodes, slot -> wanted.contains(nodes[slot]) ? nodes[slot] : NONE);
        wanted.stream().filter(node -> slotOf(node) == NONE).forEach(node -> next.nodes[next.slotOf(NONE)] = node);
        return next;
    }

    /** Notes which of the tables the states are a departure from, and says whether that has changed. */
    public boolean adopt(int newEdition) {
        boolean changed = edition != newEdition;
        edition = newEdition;
        return changed;
    }

    public void set(LiveNodes other) {
        System.arraycopy(other.nodes, 0, nodes, 0, nodes.length);
        edition = other.edition;
    }

    public int savedBytes() {
        return nodes.length == 0 ? 0 : Integer.BYTES * (nodes.length + 1);
    }

    /** A filter without states for the air saves nothing. */
    public void transfer(StateImage image) {
        for (int slot = 0; slot < nodes.length; slot++) {
            nodes[slot] = image.integer(nodes[slot]);
        }
        edition = nodes.length == 0 ? edition : image.integer(edition);
    }
}
