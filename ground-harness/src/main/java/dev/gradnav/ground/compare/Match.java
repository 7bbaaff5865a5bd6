package dev.gradnav.ground.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A group of A, and the group of B that it is compared with. */
record Match(Group a, Group b) {

    /**
     * Matches the groups that have the same case and swept values. If none do, it leaves out whatever is the same
     * throughout a campaign, which is how two designs differ.
     */
    static List<Match> of(List<Group> a, List<Group> b) {
        List<Match> exact = by(a, Group::keys, b, Group::keys);
        return exact.isEmpty() ? by(a, varyingIn(a), b, varyingIn(b)) : exact;
    }

    String label() {
        return a.label().equals(b.label()) ? a.label() : a.label() + " against " + b.label();
    }

    /** Whether at least half of the smaller side's seeds were flown by both. */
    boolean paired() {
        long shared = a.runs().keySet().stream().filter(b.runs()::containsKey).count();
        return shared > 0 && 2 * shared >= Math.min(a.runs().size(), b.runs().size());
    }

    private static List<Match> by(
            List<Group> a,
            Function<Group, Map<String, String>> keysOfA,
            List<Group> b,
            Function<Group, Map<String, String>> keysOfB) {
        Map<Map<String, String>, List<Group>> others = new HashMap<>();
        b.forEach(group -> others.computeIfAbsent(keysOfB.apply(group), keys -> new ArrayList<>())
                .add(group));
        List<Match> matches = new ArrayList<>();
        for (Group group : a) {
            List<Group> same = others.get(keysOfA.apply(group));
            if (same != null && !same.isEmpty()) {
                matches.add(new Match(group, same.remove(0)));
            }
        }
        return matches;
    }

    private static Function<Group, Map<String, String>> varyingIn(List<Group> groups) {
        Map<String, Set<String>> values = new HashMap<>();
        groups.forEach(group -> group.keys()
                .forEach((key, value) ->
                        values.computeIfAbsent(key, unused -> new HashSet<>()).add(value)));
        return group -> {
            Map<String, String> keys = new TreeMap<>(group.keys());
            keys.keySet().removeIf(key -> values.getOrDefault(key, Set.of()).size() < 2);
            return keys;
        };
    }
}
