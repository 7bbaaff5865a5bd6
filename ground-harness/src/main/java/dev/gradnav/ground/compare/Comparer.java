package dev.gradnav.ground.compare;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares a folder B with a folder A of the same kind, and writes the result. */
public final class Comparer {
    private static final int MAX_VIEWS = 100;

    private final ResultFolder a;
    private final ResultFolder b;
    private final List<Match> matches;
    private final Evidence evidence;

    /** Reads and judges both, and refuses them if they have nothing to compare. */
    public Comparer(Path first, Path second) {
        a = ResultFolder.open(first);
        b = ResultFolder.open(second);
        if (a.kind() != b.kind()) {
            throw new InputException(first + " is a " + Field.label(a.kind()) + " and " + second + " is a "
                    + Field.label(b.kind()) + "; give two of a kind");
        }
        if (a.kind() == ResultFolder.Kind.BENCHMARK) {
            matches = List.of();
            evidence = BenchJudge.judge(a.json(), b.json());
        } else {
            List<Group> groupsOfA = Group.of(a);
            List<Group> groupsOfB = Group.of(b);
            matches = Match.of(groupsOfA, groupsOfB);
            if (matches.isEmpty() && !groupsOfA.isEmpty() && !groupsOfB.isEmpty()) {
                throw new InputException(first + " and " + second + " have no group in common: the first has '"
                        + groupsOfA.get(0).label() + "' and the second '"
                        + groupsOfB.get(0).label() + "'; fly both with the same cases and sweep");
            }
            evidence = RunsJudge.judge(groupsOfA, groupsOfB, matches);
        }
        if (!evidence.judgedAnything()) {
            throw new InputException(first + " and " + second + " have no measure in common, so there is nothing to"
                    + " compare; give folders whose runs ended well");
        }
    }

    /** The folder that the result goes to unless told otherwise. */
    public Path defaultFolder() {
        return OutputFolder.named("compare-" + a.name() + "-" + b.name());
    }

    public Comparison writeTo(Path folder) throws IOException {
        Comparison comparison = comparison();
        List<Overlay.View> views =
                switch (a.kind()) {
                    case RUN -> Overlays.ofRuns(a, b);
                    case CAMPAIGN -> Overlays.ofCampaigns(a, b, worstFirst());
                    case BENCHMARK -> Overlays.ofBenchmarks(a, b);
                };
        OutputFolder.require(folder, ResultFiles.SUMMARY, "a comparison");
        Path summary = folder.resolve(ResultFiles.SUMMARY);
        // Runs and campaigns have a summary too, and must never lose it to a slip in --out.
        if (Files.exists(summary) && !ResultFolder.read(summary).has("compared")) {
            throw new InputException(
                    folder, "is not a comparison's folder, so it is left as it is; give --out a new or empty folder");
        }
        AtomicFile.write(summary, Json.pretty(comparison));
        new ComparisonReport(comparison).page(views).writeTo(folder.resolve(ResultFiles.REPORT));
        return comparison;
    }

    Comparison comparison() {
        return new Comparison(
                Comparison.FORMAT,
                Field.label(a.kind()),
                a.path().toString(),
                b.path().toString(),
                evidence.regression(),
                String.join(" ", evidence.method),
                evidence.lost,
                evidence.changes,
                evidence.onlyInA,
                evidence.onlyInB,
                differences(),
                evidence.notes);
    }

    private List<Match> worstFirst() {
        Set<String> worse = evidence.changes.stream()
                .filter(change -> change.verdict() == Comparison.Verdict.WORSE)
                .map(Comparison.Change::group)
                .collect(Collectors.toSet());
        return matches.stream()
                .sorted(Comparator.comparing(match -> !worse.contains(match.label())))
                .limit(MAX_VIEWS)
                .toList();
    }

    /** A run's scenario states every key, so one that only one side has is new in a release, and no difference. */
    private List<String> differences() {
        Map<String, String> first = settings(a);
        Map<String, String> second = settings(b);
        boolean statesAll = a.kind() != ResultFolder.Kind.CAMPAIGN || first.isEmpty() || second.isEmpty();
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .filter(key -> !key.equals("name") && !Objects.equals(first.get(key), second.get(key)))
                .filter(key -> !statesAll || (first.containsKey(key) && second.containsKey(key)))
                .map(key -> key + " is " + first.getOrDefault(key, "left to its default") + " in A and "
                        + second.getOrDefault(key, "left to its default") + " in B")
                .toList();
    }

    private static Map<String, String> settings(ResultFolder folder) {
        if (folder.kind() != ResultFolder.Kind.BENCHMARK) {
            return folder.scenario();
        }
        Map<String, String> machine = new LinkedHashMap<>();
        for (String key : List.of("processor", "cores", "jvm", "collector", "platform/kernel")) {
            machine.put(
                    key.replace('/', '.'), folder.json().at("/machine/" + key).asText("unknown"));
        }
        return machine;
    }
}
