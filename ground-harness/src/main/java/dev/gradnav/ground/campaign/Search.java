package dev.gradnav.ground.campaign;

import java.util.List;
import java.util.function.IntFunction;

/**
 * How far the search for the first point with a yes has come. It holds no state: it is worked out afresh from the
 * answers so far, which is how a stopped campaign goes on.
 *
 * @param point the first with a yes, or the number of points if none has one. It means nothing unless that is known
 * @param wanted the points to fly next
 */
record Search(Threshold.Outcome outcome, int point, List<Integer> wanted) {
    /** Whether what is looked for happens at a point. */
    enum Answer {
        NOT_FLOWN,
        NO,
        YES,
        RUN_FAILED
    }

    /** Scans the range, and then halves the stretch before the scan's first yes. */
    static Search of(Bisect bisect, IntFunction<Answer> answers) {
        List<Integer> scan = bisect.scanned().boxed().toList();
        List<Integer> unflown = scan.stream()
                .filter(point -> answers.apply(point) == Answer.NOT_FLOWN)
                .toList();
        if (!unflown.isEmpty()) {
            return new Search(Threshold.Outcome.UNFINISHED, 0, unflown);
        }
        int no = -1;
        int yes = bisect.points();
        for (int step = 0; yes - no > 1; step++) {
            int point = yes == bisect.points() ? scan.get(step) : (no + yes) / 2;
            switch (answers.apply(point)) {
                case NO -> no = point;
                case YES -> yes = point;
                case NOT_FLOWN -> {
                    return new Search(Threshold.Outcome.UNFINISHED, 0, List.of(point));
                }
                case RUN_FAILED -> {
                    return new Search(Threshold.Outcome.RUN_FAILED, 0, List.of());
                }
            }
        }
        return endedAt(bisect, yes);
    }

    static Search endedAt(Bisect bisect, int point) {
        Threshold.Outcome inside = point == bisect.points() ? Threshold.Outcome.NEVER : Threshold.Outcome.BRACKETED;
        return new Search(point == 0 ? Threshold.Outcome.AT_START : inside, point, List.of());
    }

    boolean answered() {
        return outcome != Threshold.Outcome.UNFINISHED && outcome != Threshold.Outcome.RUN_FAILED;
    }
}
