package dev.gradnav.ground.compare;

import java.util.ArrayList;
import java.util.List;

/** What a judge has found so far. The lists are those of {@link Comparison}. */
final class Evidence {
    final List<String> lost = new ArrayList<>();
    final List<Comparison.Change> changes = new ArrayList<>();
    final List<String> onlyInA = new ArrayList<>();
    final List<String> onlyInB = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> method = new ArrayList<>();

    boolean regression() {
        return !lost.isEmpty() || changes.stream().anyMatch(change -> change.verdict() == Comparison.Verdict.WORSE);
    }

    boolean judgedAnything() {
        return !lost.isEmpty()
                || changes.stream().anyMatch(change -> change.verdict() != Comparison.Verdict.NOT_JUDGED);
    }
}
