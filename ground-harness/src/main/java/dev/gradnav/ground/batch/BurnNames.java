package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.ground.format.Decimals;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names burns in a message. */
final class BurnNames {
    private static final int MOST_NAMED = 5;

    private BurnNames() {}

    /** Such as "the burns at 10 s (1 m/s), at 90 s (2 m/s)", where the brackets hold each one's detail. */
    static String of(List<PlannedBurn> burns, Function<PlannedBurn, String> detail) {
        return (burns.size() == 1 ? "the burn " : "the burns ")
                + burns.stream()
                        .limit(MOST_NAMED)
                        .map(burn -> "at " + Decimals.exact(burn.atS()) + " s (" + detail.apply(burn) + ")")
                        .collect(Collectors.joining(", "))
                + (burns.size() > MOST_NAMED ? " and " + (burns.size() - MOST_NAMED) + " more" : "");
    }

    /** The same, with each one's size. */
    static String withSizes(List<PlannedBurn> burns) {
        return of(burns, burn -> Decimals.exact(Decimals.round(sizeMS(burn), 3)) + " m/s");
    }

    static double sizeMS(PlannedBurn burn) {
        return Math.sqrt(
                burn.deltaVMS().stream().mapToDouble(part -> part * part).sum());
    }
}
