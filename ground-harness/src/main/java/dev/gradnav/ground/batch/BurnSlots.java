package dev.gradnav.ground.batch;

import dev.gradnav.flight.model.Burn;
import dev.gradnav.ground.format.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The announced burns, and where their errors lie among the unknowns. A burn holds a slot of three unknowns over the
 * segments in which it fires, and a later one takes that over. So the unknowns do not grow with the number of burns.
 */
final class BurnSlots {
    private static final int MAX_SLOTS = 32;

    /** A burn that fires within the arc. */
    record Placed(Burn burn, int slot, int firstSegment) {}

    private final NavigableMap<Double, Burn> byStart = new TreeMap<>();
    private final NavigableSet<Double> edgesS = new TreeSet<>();
    private final Map<Integer, Placed> byNumber = new HashMap<>();
    private final List<Placed> placed = new ArrayList<>();
    private final Map<Integer, List<Integer>> takenOver = new HashMap<>();
    private int slots;

    /** The burns are in time order. */
    BurnSlots(List<Burn> burns, Arc arc) {
        for (Burn burn : burns) {
            byStart.put(burn.fromS(), burn);
            edgesS.addAll(List.of(burn.fromS(), burn.toS()));
            slots = 1;
        }
        for (int k = 0; k < arc.segments().size(); k++) {
            Arc.Segment segment = arc.segments().get(k);
            place(between(segment.startS(), segment.endS()), k);
        }
    }

    /** One serves even if every burn is outside the arc, since the first guess may be carried through them. */
    int slots() {
        return slots;
    }

    List<Placed> inArc() {
        return placed;
    }

    int slotOf(Burn burn) {
        Placed found = byNumber.get(burn.number());
        return found == null ? 0 : found.slot();
    }

    /** The slots that stand for another burn in the next segment. */
    IntStream renewedAfter(int segment) {
        return takenOver.getOrDefault(segment + 1, List.of()).stream().mapToInt(Integer::intValue);
    }

    /** The burn that fires at a time. */
    Optional<Burn> at(double timeS) {
        return Optional.ofNullable(byStart.floorEntry(timeS))
                .map(Map.Entry::getValue)
                .filter(burn -> timeS < burn.toS());
    }

    /** The first start or end of a burn on the way from one time to another, either way, or else that other. */
    double nextEdgeS(double fromS, double toS) {
        Double edgeS = toS > fromS ? edgesS.higher(fromS) : edgesS.lower(fromS);
        return edgeS != null && Math.abs(edgeS - fromS) < Math.abs(toS - fromS) ? edgeS : toS;
    }

    private List<Burn> between(double fromS, double toS) {
        double earliestS = at(fromS).map(Burn::fromS).orElse(fromS);
        return List.copyOf(byStart.subMap(earliestS, toS).values());
    }

    private void place(List<Burn> firing, int segment) {
        if (firing.size() > MAX_SLOTS) {
            throw new InputException(firing.size() + " burns fire in one segment, but at most " + MAX_SLOTS
                    + " may; shorten --segment, or give a train of pulses as one long burn");
        }
        // Only the first can have begun in an earlier segment.
        int kept = firing.isEmpty() || !byNumber.containsKey(firing.get(0).number()) ? -1 : slotOf(firing.get(0));
        int slot = 0;
        for (Burn burn : firing.subList(kept < 0 ? 0 : 1, firing.size())) {
            slot += slot == kept ? 1 : 0;
            Placed one = new Placed(burn, slot, segment);
            placed.add(one);
            byNumber.put(burn.number(), one);
            takenOver.computeIfAbsent(segment, unused -> new ArrayList<>()).add(slot);
            slots = Math.max(slots, ++slot);
        }
    }
}
