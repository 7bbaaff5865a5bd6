package dev.gradnav.ground.gravity;

import dev.gradnav.ground.format.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pair of coefficients that changes with time. As in the ICGEM format, it is a value at an epoch t0, plus a trend
 * times (t - t0), plus cosines and sines of 2π (t - t0) / period, with times in Julian years. Each part may hold for a
 * span only.
 */
final class VaryingTerm {
    private static final double YEAR_S = 365.25 * 86400;
    private static final int SPANS_SHOWN = 3;

    /** What a part adds. */
    enum Kind {
        VALUE,
        TREND,
        COSINE,
        SINE
    }

    /**
     * One row of a file.
     *
     * @param epoch null if it is that of the value
     */
    record Part(Kind kind, Term term, @Nullable Instant epoch, Span span, double periodYears, long line) {}

    private final Path file;
    private final List<Part> parts = new ArrayList<>();

    VaryingTerm(Path file) {
        this.file = file;
    }

    void add(Part part) {
        parts.add(part);
    }

    Optional<Instant> latestEpoch() {
        return parts.stream().map(Part::epoch).flatMap(Stream::ofNullable).max(Comparator.naturalOrder());
    }

    /**
     * The coefficients at the start of a span, all of which they must cover.
     *
     * @param constant what the file has for them without a date, which serves if no part is a value
     * @param when names the span in a message
     */
    Term at(Span use, Optional<Term> constant, String when) {
        Instant time = use.from();
        List<Part> holding =
                parts.stream().filter(part -> part.span().contains(time)).toList();
        requireCovered(use, when);
        requireNoRepeat(holding);
        Optional<Part> value =
                holding.stream().filter(part -> part.kind() == Kind.VALUE).findAny();
        Part first = parts.get(0);
        Term sum = value.map(Part::term)
                .or(() -> constant)
                .orElseThrow(() -> error(first, "has a change with time, but no value; add its row"));
        for (Part part : holding) {
            Instant epoch = Optional.ofNullable(part.epoch())
                    .or(() -> value.map(Part::epoch))
                    .orElseThrow(() -> error(part, "has a change with time, but no epoch; give it a gfct row"));
            double years = (double) Duration.between(epoch, time).toSeconds() / YEAR_S;
            double factor =
                    switch (part.kind()) {
                        case VALUE -> 0;
                        case TREND -> years;
                        case COSINE -> Math.cos(2 * Math.PI * years / part.periodYears());
                        case SINE -> Math.sin(2 * Math.PI * years / part.periodYears());
                    };
            sum = sum.plus(part.term().times(factor));
        }
        return sum;
    }

    private void requireCovered(Span use, String when) {
        List<Span> spans = validity();
        if (!spans.isEmpty()
                && spans.stream()
                        .noneMatch(
                                span -> span.contains(use.from()) && !use.to().isAfter(span.to()))) {
            throw error(
                    parts.get(0),
                    "is valid only from "
                            + spans.stream()
                                    .limit(SPANS_SHOWN)
                                    .map(Span::toString)
                                    .collect(Collectors.joining(", from "))
                            + (spans.size() > SPANS_SHOWN ? " and in later spans" : "") + ", which does not cover "
                            + when + "; give a model whose span does, or a static one");
        }
    }

    /** The spans of the values, joined where they meet. */
    private List<Span> validity() {
        List<Span> joined = new ArrayList<>();
        for (Span span : parts.stream()
                .filter(part -> part.kind() == Kind.VALUE)
                .map(Part::span)
                .sorted(Comparator.comparing(Span::from))
                .toList()) {
            int last = joined.size() - 1;
            if (last < 0 || span.from().isAfter(joined.get(last).to())) {
                joined.add(span);
            } else if (span.to().isAfter(joined.get(last).to())) {
                joined.set(last, new Span(joined.get(last).from(), span.to()));
            }
        }
        return joined;
    }

    private void requireNoRepeat(List<Part> holding) {
        Set<List<Object>> seen = new HashSet<>();
        for (Part part : holding) {
            if (!seen.add(List.of(part.kind(), part.periodYears()))) {
                throw error(part, "is given twice for one time; keep one row");
            }
        }
    }

    private InputException error(Part part, String problem) {
        return new InputException(
                file, part.line(), "the term of " + part.term().name() + " " + problem);
    }
}
