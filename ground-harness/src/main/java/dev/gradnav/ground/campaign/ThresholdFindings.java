package dev.gradnav.ground.campaign;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.report.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the bisection of one group found, in words. */
record ThresholdFindings(Threshold threshold) {
    static final List<String> HEADING =
            List.of("Key", "First", "Interval", "Earliest seed", "Latest seed", "Worst undetected harm");

    /** A row under the {@link #HEADING}. */
    List<String> cells() {
        Threshold.Spread spread = threshold.spread();
        Threshold.Harm harm = threshold.undetected();
        return List.of(
                threshold.key(),
                Field.label(threshold.find()),
                span(threshold.interval()),
                spread == null ? "" : span(spread.earliest()),
                spread == null ? "" : span(spread.latest()),
                harm == null ? "" : Figures.number(harm.harmM()) + " m, at " + Decimals.exact(harm.value()));
    }

    /** The median seed's answer, with its 95% interval. */
    String median() {
        Threshold.Spread spread = threshold.spread();
        return spread == null
                ? ""
                : span(spread.median()) + " (" + number(spread.medianFrom()) + " to " + number(spread.medianTo()) + ")";
    }

    /** The answer as a sentence. */
    String answer() {
        Threshold.Bracket interval = threshold.interval();
        boolean failure = threshold.find() == Bisect.Goal.FAILURE;
        String key = threshold.key();
        String happens = failure
                ? String.join(", ", threshold.failedKeys()) + " fails"
                : "half of the seeds or more detect the fault";
        return switch (interval.outcome()) {
            case BRACKETED ->
                "From a " + key + " between " + number(interval.before()) + " and " + number(interval.at()) + ", "
                        + happens + ".";
            case AT_START ->
                "The range does not bracket the answer: " + happens + " already at its start, " + key + "="
                        + number(interval.at()) + ". Start it sooner, or turn it round.";
            case NEVER ->
                "The range does not bracket the answer: "
                        + (failure ? "no limit fails" : "fewer than half of the seeds detect the fault")
                        + " at the values tried, as far as " + key + "=" + number(interval.before())
                        + ". Extend it, if the key goes further.";
            case RUN_FAILED -> "A run that failed stopped the search of " + key + ".";
            case UNFINISHED -> "The search of " + key + " is not finished.";
        };
    }

    /** What makes the interval less than the whole story. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        String without = threshold.find() == Bisect.Goal.FAILURE ? "the limits hold" : "the fault goes undetected";
        if (threshold.interval().lapsesAt() != null) {
            caveats.add("The response is not monotonic: " + without + " again at "
                    + number(threshold.interval().lapsesAt()) + ".");
        }
        List<Threshold.OfSeed> lapsing = seedsWhere(own -> own.lapsesAt() != null);
        if (!lapsing.isEmpty()) {
            caveats.add("The response is not monotonic for " + named(lapsing) + ": in the first, " + without
                    + " again at " + number(lapsing.get(0).interval().lapsesAt()) + ".");
        }
        if (threshold.interval().outcome() == Threshold.Outcome.BRACKETED) {
            List<Threshold.OfSeed> outside = seedsWhere(
                    own -> own.outcome() == Threshold.Outcome.AT_START || own.outcome() == Threshold.Outcome.NEVER);
            if (!outside.isEmpty()) {
                caveats.add("The range does not bracket the answer for " + named(outside) + ".");
            }
        }
        List<Threshold.OfSeed> stopped = seedsWhere(own -> own.outcome() == Threshold.Outcome.RUN_FAILED);
        if (!stopped.isEmpty()) {
            caveats.add("There is no answer for " + named(stopped) + ", where a run failed.");
        }
        return caveats;
    }

    private List<Threshold.OfSeed> seedsWhere(Predicate<Threshold.Bracket> test) {
        return threshold.seeds().stream()
                .filter(seed -> test.test(seed.interval()))
                .toList();
    }

    private static String named(List<Threshold.OfSeed> seeds) {
        return CampaignFindings.seeds(seeds.stream().map(Threshold.OfSeed::seed).toList(), seeds.size());
    }

    private static String span(Threshold.Bracket bracket) {
        return switch (bracket.outcome()) {
            case BRACKETED -> number(bracket.before()) + " to " + number(bracket.at());
            case AT_START -> "already at " + number(bracket.at());
            case NEVER -> "not by " + number(bracket.before());
            case RUN_FAILED -> "a run failed";
            case UNFINISHED -> "unfinished";
        };
    }

    private static String number(@Nullable Double value) {
        return value == null ? "?" : Decimals.exact(value);
    }
}
