package dev.gradnav.ground.compare;

import dev.gradnav.ground.compare.Comparison.Change;
import dev.gradnav.ground.compare.Comparison.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Judges the matched groups of two campaigns, or two single runs.
 *
 * <p>Equal campaigns may be called a regression 2% of the time. That rate is divided among the tests (Bonferroni),
 * which holds however the groups and the measures are correlated. The position error gets most of it: a rise of 10%
 * over 100 unpaired seeds is only 2.7 standard errors.
 */
final class RunsJudge {
    static final String ALL_GROUPS = "all groups";

    private static final double POSITION_ALPHA = 0.015;
    private static final double OTHERS_ALPHA = 0.005;

    private record Trial(String group, Measure measure, Shift shift, boolean pooled) {
        boolean canAlarm() {
            return shift.hasSample() && !shift.constant() && Double.isFinite(measure.trivial);
        }

        boolean isPosition() {
            return measure == Measure.POSITION_RMS_M;
        }
    }

    private final Evidence evidence = new Evidence();
    private final List<Trial> trials = new ArrayList<>();
    private final Set<Measure> oneSided = EnumSet.noneOf(Measure.class);

    private RunsJudge() {}

    static Evidence judge(List<Group> a, List<Group> b, List<Match> matches) {
        RunsJudge judge = new RunsJudge();
        judge.evidence.onlyInA.addAll(unmatched(a, matches, Match::a));
        judge.evidence.onlyInB.addAll(unmatched(b, matches, Match::b));
        boolean failsInA = a.stream().anyMatch(group -> group.failed() > 0);
        judge.pool(matches);
        matches.forEach(match -> judge.add(match, failsInA));
        judge.decide();
        judge.describe();
        return judge.evidence;
    }

    private static List<String> unmatched(List<Group> groups, List<Match> matches, Function<Match, Group> side) {
        Set<Group> matched = Collections.newSetFromMap(new IdentityHashMap<>());
        matches.stream().map(side).forEach(matched::add);
        return groups.stream()
                .filter(group -> !matched.contains(group))
                .map(Group::label)
                .toList();
    }

    /** Groups share their seeds, so they are not independent. Each seed's mean over the groups is one value. */
    private void pool(List<Match> matches) {
        if (matches.size() > 1) {
            Shift.of(
                            meanBySeed(matches, Match::a),
                            meanBySeed(matches, Match::b),
                            matches.stream().allMatch(Match::paired),
                            Scale.RATIO)
                    .filter(Shift::hasSample)
                    .ifPresent(shift -> trials.add(new Trial(ALL_GROUPS, Measure.POSITION_RMS_M, shift, true)));
        }
    }

    private static Map<Long, Double> meanBySeed(List<Match> matches, Function<Match, Group> side) {
        Map<Long, Double> means = new TreeMap<>();
        side.apply(matches.get(0)).runs().keySet().forEach(seed -> means.put(seed, 0.0));
        for (Match match : matches) {
            Map<Long, Double> values = side.apply(match).values(Measure.POSITION_RMS_M);
            means.keySet().retainAll(values.keySet());
            means.replaceAll((seed, sum) -> sum + values.getOrDefault(seed, 0.0) / matches.size());
        }
        return means;
    }

    private void add(Match match, boolean failsInA) {
        boolean paired = match.paired();
        // With other seeds, a design that fails now and then may fail more often by chance. That takes a test.
        boolean testsFailures = failsInA && !paired;
        countLosses(match, testsFailures);
        for (Measure measure : Measure.values()) {
            if (measure != Measure.FAILED_SHARE || (testsFailures && match.a().size() > 1)) {
                Map<Long, Double> a = match.a().values(measure);
                Map<Long, Double> b = match.b().values(measure);
                Shift.of(a, b, paired, measure.scale)
                        .ifPresent(shift -> trials.add(new Trial(match.label(), measure, shift, false)));
                if (a.isEmpty() != b.isEmpty() && Math.min(succeeded(match.a()), succeeded(match.b())) > 0) {
                    oneSided.add(measure);
                }
            }
        }
    }

    private static int succeeded(Group group) {
        return group.runs().size() - group.failed();
    }

    private void countLosses(Match match, boolean testsFailures) {
        Group a = match.a();
        Group b = match.b();
        long lostOfA = (long) a.missing() + a.unscored() + (testsFailures ? 0 : a.failed());
        long lostOfB = (long) b.missing() + b.unscored() + (testsFailures ? 0 : b.failed());
        if (lostOfB * a.size() > lostOfA * b.size() || (succeeded(b) == 0 && succeeded(a) > 0)) {
            evidence.lost.add(match.label() + ": " + losses(b) + " in B, against " + losses(a) + " in A");
        } else if (a.missing() + a.failed() + b.missing() + b.failed() > 0) {
            evidence.notes.add(match.label() + ": " + losses(a) + " in A, and " + losses(b) + " in B");
        }
    }

    private static String losses(Group group) {
        List<String> parts = new ArrayList<>();
        if (group.failed() > 0) {
            parts.add(group.failed() + " failed or cut short");
        }
        if (group.missing() > 0) {
            parts.add(group.missing() + " missing");
        }
        if (group.unscored() > 0) {
            parts.add(group.unscored() + " with no position error");
        }
        return (parts.isEmpty() ? "none lost" : String.join(" and ", parts)) + " of " + group.size();
    }

    private void decide() {
        double pooled = count(trial -> trial.pooled() && trial.canAlarm());
        double positions = count(trial -> !trial.pooled() && trial.isPosition() && trial.canAlarm());
        double others = count(trial -> !trial.isPosition() && trial.canAlarm());
        for (Trial trial : trials) {
            double alpha = trial.isPosition()
                    ? POSITION_ALPHA / (1 + pooled) / (trial.pooled() ? 1 : Math.max(1, positions))
                    : OTHERS_ALPHA / Math.max(1, others);
            evidence.changes.add(change(trial, alpha));
        }
    }

    private static Change change(Trial trial, double alpha) {
        Measure measure = trial.measure();
        Scale scale = measure.scale;
        Shift shift = trial.shift();
        double harm = measure.harm(shift.size());
        Verdict verdict = Verdict.of(harm, shift.hasSample() || shift.paired() ? measure.trivial : measure.chance);
        Comparison.Test test = null;
        boolean clear = !measure.isHarmless(scale.back(shift.a()), scale.back(shift.b()));
        if (shift.hasSample()) {
            double margin = shift.margin();
            clear &= shift.chanceOf(Math.abs(harm)) < alpha;
            test = new Comparison.Test(
                    shift.paired(),
                    shift.runsA(),
                    shift.runsB(),
                    scale.back(shift.size() - margin),
                    scale.back(shift.size() + margin),
                    shift.chanceOf(harm),
                    alpha);
        } else if (measure == Measure.DEADLINE_MISSES) {
            // A few late frames more are the machine's noise.
            clear &= Math.max(shift.a(), shift.b()) > 2 * Math.min(shift.a(), shift.b()) + 10;
        }
        return new Change(
                trial.group(),
                measure.label(),
                scale.back(shift.a()),
                scale.back(shift.b()),
                scale == Scale.RATIO,
                scale.back(shift.size()),
                test,
                clear || verdict == Verdict.NOT_JUDGED ? verdict : Verdict.NO_CLEAR_CHANGE);
    }

    private void describe() {
        if (count(trial -> trial.shift().hasSample() && trial.shift().paired()) > 0) {
            evidence.method.add("Paired t-tests, on the seeds that both flew.");
        }
        if (count(trial -> trial.shift().hasSample() && !trial.shift().paired()) > 0) {
            evidence.method.add("Unpaired t-tests where the seeds differ; the same seeds would show smaller changes.");
        }
        if (!evidence.method.isEmpty()) {
            evidence.method.add("Equal campaigns fail about 2% of the time at most.");
        } else if (count(trial -> trial.shift().paired()) > 0) {
            evidence.method.add("One seed is no sample, so fixed limits decide: 2% more position error is a"
                    + " regression, on this seed alone.");
        } else if (!trials.isEmpty()) {
            evidence.method.add("Single runs of different seeds are no sample, so wide limits decide: only 2.5 times"
                    + " the position error is a regression.");
        }
        if (!oneSided.isEmpty()) {
            evidence.notes.add("Not compared where only one side has it: "
                    + oneSided.stream().map(Measure::label).collect(Collectors.joining(", ")));
        }
    }

    private int count(Predicate<Trial> test) {
        return (int) trials.stream().filter(test).count();
    }
}
