package dev.gradnav.ground.gravity;

/** A row's degree and order, and its two coefficients. */
record Term(int n, int m, double c, double s) {
    /** Reads four cells, from the one given. */
    static Term of(Line line, int first) {
        int n = line.index(first, "the degree");
        int m = line.index(first + 1, "the order");
        if (m > n) {
            throw line.error("the order, " + m + ", is above the degree, " + n + "; a row must be n m C S");
        }
        return new Term(n, m, line.number(first + 2, "C"), line.number(first + 3, "S"));
    }

    Term times(double factor) {
        return new Term(n, m, c * factor, s * factor);
    }

    Term plus(Term other) {
        return new Term(n, m, c + other.c, s + other.s);
    }

    String name() {
        return "degree " + n + " and order " + m;
    }
}
