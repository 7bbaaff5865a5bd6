package dev.gradnav.ground.campaign;

import static java.util.Objects.requireNonNull;

import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.score.FaultWatch;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The searches of one group, as far as the journal takes them. Each seed has one of its own. A limit is on a statistic
 * of all the seeds, so for a failure there is one more, which flies every seed at each of its points.
 */
final class Bisection {
    private final Campaign campaign;
    private final int group;
    private final Journal journal;
    private final Bisect bisect;
    private final Limits limits;
    private final boolean scenarioExpects;
    private final List<Search> ofSeeds;
    private final Search ofGroup;

    Bisection(Campaign campaign, Runs runs, int group, Journal journal) {
        this.campaign = campaign;
        this.group = group;
        this.journal = journal;
        bisect = campaign.bisectOf(group).orElseThrow();
        limits = campaign.limitsOf(campaign.group(group));
        scenarioExpects = ExpectKeys.anyIn(runs.get(campaign.run(group, 0, 0)).scenario());
        ofSeeds = seeds().mapToObj(seed -> Search.of(bisect, answersOf(seed))).toList();
        ofGroup = bisect.find() == Bisect.Goal.FAILURE ? Search.of(bisect, this::answerOfAll) : medianSeed();
    }

    /** The runs to fly next. None is left when every search has ended. */
    IntStream wanted() {
        Stream<Integer> own = seeds().boxed()
                .flatMap(seed -> ofSeeds.get(seed).wanted().stream().map(point -> campaign.run(group, point, seed)));
        Stream<Integer> shared = ofGroup.wanted().stream().flatMap(point -> runsAt(point).stream());
        return Stream.concat(own, shared)
                .mapToInt(Integer::intValue)
                .filter(run -> !journal.has(run))
                .distinct()
                .sorted();
    }

    /** {@code commands} gives the command that flies a run alone. */
    CampaignSummary.Group result(int flown, int failed, IntFunction<String> commands) {
        int planned = flown + (int) wanted().count();
        Threshold threshold = threshold(commands);
        boolean met = ofGroup.answered()
                && threshold.spread() != null
                && (ofGroup.outcome() == Threshold.Outcome.BRACKETED || !bisect.mustBracket());
        CampaignSummary.Check check = new CampaignSummary.Check(
                "bisect " + bisect.key(),
                bisect.mustBracket() ? "an answer within the range" : "an answer",
                threshold.interval().at(),
                met,
                null);
        Campaign.Group of = campaign.group(group);
        return new CampaignSummary.Group(
                of.label(),
                of.of().name(),
                of.values(),
                new CampaignSummary.Counts(planned, flown, failed),
                Map.of(),
                null,
                flown == planned ? List.of(check) : List.of(),
                threshold);
    }

    private Threshold threshold(IntFunction<String> commands) {
        boolean failure = bisect.find() == Bisect.Goal.FAILURE;
        boolean found = ofGroup.answered() && ofGroup.outcome() != Threshold.Outcome.NEVER;
        List<CampaignSummary.Check> unmet = found && failure ? unmet(runsAt(ofGroup.point()), commands) : List.of();
        Optional<String> command = failure || !found
                ? unmet.stream()
                        .flatMap(check -> Stream.ofNullable(check.blame()))
                        .map(CampaignSummary.Blame::command)
                        .findFirst()
                : Optional.of(commands.apply(campaign.run(group, ofGroup.point(), ofSeeds.indexOf(ofGroup))));
        return new Threshold(
                bisect.key(),
                bisect.find(),
                bracket(ofGroup, failure ? lapse(this::answerOfAll) : null),
                spread(),
                seeds().mapToObj(seed -> new Threshold.OfSeed(
                                campaign.seeds().get(seed), bracket(ofSeeds.get(seed), lapse(answersOf(seed)))))
                        .toList(),
                unmet.stream().flatMap(Bisection::keys).toList(),
                command.orElse(null),
                worstUndetected(commands));
    }

    private static Stream<String> keys(CampaignSummary.Check check) {
        CampaignSummary.Blame blame = check.blame();
        return check.key().equals(Judge.SCENARIO_LIMITS) && blame != null
                ? blame.causes().keySet().stream()
                : Stream.of(check.key());
    }

    /** The search of the seed by whose answer half of them have theirs. */
    private Search medianSeed() {
        return ofSeeds.stream()
                .filter(search -> !search.answered())
                .findFirst()
                .map(open -> new Search(open.outcome(), 0, List.of()))
                .orElseGet(() -> inOrder().get((ofSeeds.size() - 1) / 2));
    }

    private List<Search> inOrder() {
        return ofSeeds.stream().sorted(Comparator.comparingInt(Search::point)).toList();
    }

    private Threshold.@Nullable Spread spread() {
        if (!ofSeeds.stream().allMatch(Search::answered)) {
            return null;
        }
        List<Search> sorted = inOrder();
        Interval median =
                Statistic.MEDIAN.of(sorted.stream().mapToDouble(Search::point).toArray());
        return new Threshold.Spread(
                bracket(sorted.get(0), null),
                bracket(medianSeed(), null),
                bracket(sorted.get(sorted.size() - 1), null),
                median.low() == null ? null : value(median.low().intValue() - 1),
                median.high() == null ? null : value(median.high().intValue()));
    }

    private Threshold.Bracket bracket(Search search, @Nullable Double lapsesAt) {
        return new Threshold.Bracket(
                search.outcome(),
                search.answered() ? value(search.point() - 1) : null,
                search.answered() ? value(search.point()) : null,
                lapsesAt);
    }

    /** Null outside the range. */
    private @Nullable Double value(int point) {
        return point < 0 || point >= bisect.points() ? null : bisect.valueAt(point);
    }

    /** The first value with a no that comes after one with a yes. */
    private @Nullable Double lapse(IntFunction<Search.Answer> answers) {
        return value(IntStream.range(0, bisect.points())
                .dropWhile(point -> answers.apply(point) != Search.Answer.YES)
                .filter(point -> answers.apply(point) == Search.Answer.NO)
                .findFirst()
                .orElse(-1));
    }

    private Threshold.@Nullable Harm worstUndetected(IntFunction<String> commands) {
        return campaign.runsOf(group)
                .filter(journal::has)
                .mapToObj(journal::get)
                .filter(result -> result.fault() != null && !result.fault().detected())
                .max(Comparator.comparingDouble(
                        result -> requireNonNull(result.fault()).harmM()))
                .map(worst -> {
                    FaultWatch.Comparison fault = requireNonNull(worst.fault());
                    return new Threshold.Harm(
                            fault.harmM(),
                            fault.peakErrorM(),
                            fault.faultFreePeakErrorM(),
                            bisect.valueAt(campaign.pointOf(worst.run())),
                            campaign.seedOf(worst.run()),
                            commands.apply(worst.run()));
                })
                .orElse(null);
    }

    private IntFunction<Search.Answer> answersOf(int seed) {
        return point -> answer(List.of(campaign.run(group, point, seed)));
    }

    private Search.Answer answerOfAll(int point) {
        return answer(runsAt(point));
    }

    /** A run that crashed is no answer, unless {@code failed_runs} makes it a matter for a limit. */
    private Search.Answer answer(List<Integer> runs) {
        if (!runs.stream().allMatch(journal::has)) {
            return Search.Answer.NOT_FLOWN;
        }
        if (bisect.find() == Bisect.Goal.DETECTION) {
            FaultWatch.Comparison fault = journal.get(runs.get(0)).fault();
            return fault == null ? Search.Answer.RUN_FAILED : fault.detected() ? Search.Answer.YES : Search.Answer.NO;
        }
        List<CampaignSummary.Check> unmet = unmet(runs, run -> "");
        if (limits.failedRuns() == null
                && unmet.stream().anyMatch(check -> check.key().equals(Limits.FAILED_RUNS))) {
            return Search.Answer.RUN_FAILED;
        }
        return unmet.isEmpty() ? Search.Answer.NO : Search.Answer.YES;
    }

    private List<CampaignSummary.Check> unmet(List<Integer> runs, IntFunction<String> commands) {
        Judge judge = new Judge(campaign, limits, scenarioExpects, commands);
        runs.forEach(run -> judge.add(journal.get(run)));
        return judge.checks().stream().filter(check -> !check.met()).toList();
    }

    private List<Integer> runsAt(int point) {
        return seeds().mapToObj(seed -> campaign.run(group, point, seed)).toList();
    }

    private IntStream seeds() {
        return IntStream.range(0, campaign.seeds().count());
    }
}
