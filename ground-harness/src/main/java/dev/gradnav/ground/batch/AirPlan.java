package dev.gradnav.ground.batch;

import dev.gradnav.flight.aiding.refraction.air.Departure;
import dev.gradnav.flight.aiding.refraction.air.LiveNodes;
import dev.gradnav.flight.aiding.refraction.air.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Which nodes of the {@link Mesh} have unknowns in each segment. As in flight, a node keeps them only while the cameras
 * pass over it, so their number does not grow with the arc.
 *
 * @param live for each segment
 */
record AirPlan(Departure departure, List<LiveNodes> live) {
    /**
     * Plans for the nodes that each segment's rays pass between.
     *
     * @param passS a node that is seen again within this time keeps its unknowns meanwhile
     */
    static AirPlan of(Arc arc, List<Set<Integer>> seen, double passS) {
        List<SortedSet<Integer>> wanted =
                seen.stream().<SortedSet<Integer>>map(TreeSet::new).toList();
        Map<Integer, Integer> lastSeen = new HashMap<>();
        for (int k = 0; k < seen.size(); k++) {
            for (int node : seen.get(k)) {
                Integer last = lastSeen.put(node, k);
                if (last != null
                        && arc.segments().get(k).startS()
                                        - arc.segments().get(last).endS()
                                < passS) {
                    wanted.subList(last, k).forEach(nodes -> nodes.add(node));
                }
            }
        }
        int slots = wanted.stream().mapToInt(Set::size).max().orElse(0);
        List<LiveNodes> live = new ArrayList<>();
        LiveNodes before = new LiveNodes(slots);
        for (SortedSet<Integer> nodes : wanted) {
            before = before.followedBy(nodes);
            live.add(before);
        }
        return new AirPlan(new Departure(slots), live);
    }

    /** The terms that belong to another node after a segment than in it. */
    IntStream renewedAfter(int segment) {
        return IntStream.range(0, live.get(segment).slots())
                .filter(slot ->
                        live.get(segment).node(slot) != live.get(segment + 1).node(slot))
                .flatMap(slot -> IntStream.range(departure.firstOf(slot), departure.firstOf(slot + 1)));
    }
}
