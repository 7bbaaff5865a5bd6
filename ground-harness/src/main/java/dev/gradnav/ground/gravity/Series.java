package dev.gradnav.ground.gravity;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The coefficients of a file as it has them, up to a degree. Those that it leaves out are zero. */
final class Series {
    private final int degreeKept;

    /** By degree, then by order. */
    private final Map<Integer, @Nullable Term[]> constant = new HashMap<>();

    private final Map<Integer, VaryingTerm> varying = new TreeMap<>();
    private int highestDegree = -1;
    private @Nullable Span observed;

    Series(int degreeKept) {
        this.degreeKept = degreeKept;
    }

    /** Adds the row whose degree is in a cell. */
    void add(Line line, int first) {
        if (!keeps(line, first)) {
            return;
        }
        Term term = Term.of(line, first);
        @Nullable Term[] orders = constant.computeIfAbsent(term.n(), n -> new Term[n + 1]);
        Term earlier = orders[term.m()];
        // Some files list a zero for every term, and then the values.
        if (earlier != null && !earlier.equals(term) && (earlier.c() != 0 || earlier.s() != 0)) {
            throw line.error("the term of " + term.name() + " is given twice; keep one model in a file");
        }
        orders[term.m()] = term;
    }

    /** Adds a row that varies with time. Its degree must be one that the series {@link #keeps}. */
    void add(Line line, VaryingTerm.Part part) {
        varying.computeIfAbsent(index(part.term().n(), part.term().m()), unused -> new VaryingTerm(line.file()))
                .add(part);
    }

    /** Whether the degree in a cell is low enough to be read. */
    boolean keeps(Line line, int cell) {
        int n = line.index(cell, "the degree");
        highestDegree = Math.max(highestDegree, n);
        return n <= degreeKept;
    }

    /** Of all rows, kept or not. It is -1 if there were none. */
    int highestDegree() {
        return highestDegree;
    }

    /** Records that the field is a mean over a short span, as GRACE's monthly ones are. */
    void observedIn(Span span) {
        observed = span;
    }

    Optional<Span> observed() {
        return Optional.ofNullable(observed);
    }

    /** The latest epoch of any term. Empty if the model is static. */
    Optional<Instant> epoch() {
        return varying.values().stream()
                .flatMap(term -> term.latestEpoch().stream())
                .max(Comparator.naturalOrder());
    }

    /** See {@link VaryingTerm#at}. */
    Term at(int n, int m, Span use, String when) {
        @Nullable Term[] orders = constant.get(n);
        Optional<Term> stated = Optional.ofNullable(orders == null ? null : orders[m]);
        VaryingTerm changing = varying.get(index(n, m));
        return changing == null ? stated.orElseGet(() -> new Term(n, m, 0, 0)) : changing.at(use, stated, when);
    }

    private static int index(int n, int m) {
        return n * (n + 1) / 2 + m;
    }
}
