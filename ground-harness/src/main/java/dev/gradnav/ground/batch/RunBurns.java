package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.ground.measurement.Announcements;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.VehicleKeys;
import java.util.List;
import java.util.function.Consumer;

/**
 * Chooses between the burns that a flight was told of and a scenario's, and says what the choice leaves out.
 *
 * @param recorded the commands that the flight accepted
 * @param flown the run's own scenario
 * @param startS the GPS time from which the solution's scenario counts
 */
record RunBurns(Announcements recorded, Scenario flown, double startS) {
    /** A burn in a replacement stands for a recorded one that begins this near it. */
    private static final double SAME_WITHIN_S = 1;

    /** A file that repeats the run's own burns knows nothing of an operator's commands, so it does not undo them. */
    boolean areReplaced(Scenario stated, BatchSource.Changes changes) {
        return changes.setsBurns()
                || (stated.states(VehicleKeys.BURNS)
                        && !stated.get(VehicleKeys.BURNS).equals(flown.get(VehicleKeys.BURNS)));
    }

    Announcements replacedBy(List<PlannedBurn> burns, Consumer<String> notes) {
        List<PlannedBurn> dropped = recorded.plan(startS).stream()
                .filter(told -> burns.stream().noneMatch(burn -> Math.abs(burn.atS() - told.atS()) <= SAME_WITHIN_S))
                .toList();
        notes.accept("the scenario's burns are used, in place of those that the flight was told of"
                + (dropped.isEmpty() ? "" : "; that drops " + BurnNames.withSizes(dropped)));
        return recorded.withBurns(burns, startS);
    }

    /** The commands, with a note if a scenario file has other burns. */
    Announcements keptBeside(Scenario stated, BatchSource.Changes changes, Consumer<String> notes) {
        List<PlannedBurn> told = recorded.plan(startS);
        List<PlannedBurn> inFile =
                recorded.withBurns(stated.get(VehicleKeys.BURNS), startS).plan(startS);
        if (changes.otherFile() && !told.equals(inFile)) {
            notes.accept("the commands that the flight accepted are kept, in place of the scenario's burns: "
                    + (told.isEmpty() ? "no burn" : BurnNames.withSizes(told))
                    + "; --set burns replaces them");
        }
        return recorded;
    }
}
