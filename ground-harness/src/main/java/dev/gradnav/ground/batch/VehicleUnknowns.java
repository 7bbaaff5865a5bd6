package dev.gradnav.ground.batch;

import dev.gradnav.flight.filter.OnboardClock;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.flight.upload.Vehicle;
import dev.gradnav.ground.measurement.Announcements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The unknowns of the spacecraft itself, as far as it has any: the radiation coefficient less the data sheet's, the
 * clock's error at the segment's start and its rate, and the errors of the burns.
 */
final class VehicleUnknowns {
    /** The onboard filter's groups of states, whose sizes serve here too. */
    private static final String RADIATION = StateList.RADIATION;

    private static final String CLOCK = OnboardClock.GROUP;

    /** This says nothing of the clock's error. The data sheet's size enters as one of the {@link ClockReadings}. */
    private static final double UNKNOWN_OFFSET_S = 1000;

    private final Vehicle vehicle;
    private final BurnSlots burns;
    private final ClockReadings clockReadings;
    private final List<Parameter> parameters = new ArrayList<>();
    private final int first;
    private final int clock;
    private final int firstOfBurns;

    /** They lie among all the unknowns from the index {@code first} on. */
    VehicleUnknowns(Upload upload, Announcements told, Arc arc, int first) {
        this.first = first;
        vehicle = upload.vehicle();
        burns = new BurnSlots(told.burns(), arc);
        StateLayout onboard = new StateList(upload).layout();
        if (feelsSunlight()) {
            parameters.add(onboard.parameter(onboard.first(RADIATION)));
        }
        clock = first + parameters.size();
        if (hasClock()) {
            parameters.add(Parameter.constant(UNKNOWN_OFFSET_S));
            parameters.add(onboard.parameter(onboard.first(CLOCK) + 1));
        }
        clockReadings = new ClockReadings(upload, told.correlations(), arc, clock);
        firstOfBurns = first + parameters.size();
        parameters.addAll(Collections.nCopies(Burn.ERRORS * burns.slots(), Parameter.constant(1)));
    }

    List<Parameter> parameters() {
        return parameters;
    }

    IntStream indices() {
        return IntStream.range(first, end());
    }

    /** The index after the last. */
    int end() {
        return first + parameters.size();
    }

    Vehicle dataSheet() {
        return vehicle;
    }

    boolean feelsSunlight() {
        return vehicle.radiationM2Kg() > 0;
    }

    int radiation() {
        return first;
    }

    boolean hasClock() {
        return !vehicle.clock().isPerfect();
    }

    int clockOffset() {
        return clock;
    }

    int clockRate() {
        return clock + 1;
    }

    ClockReadings clockReadings() {
        return clockReadings;
    }

    BurnSlots burns() {
        return burns;
    }

    /** The index of the first of a burn's three errors. */
    int errorsOf(Burn burn) {
        return firstOfBurns + Burn.ERRORS * burns.slotOf(burn);
    }

    IntStream burnErrors() {
        return IntStream.range(firstOfBurns, end());
    }

    /** The unknowns that stand for another burn's errors in the next segment. */
    IntStream renewedAfter(int segment) {
        return burns.renewedAfter(segment)
                .flatMap(slot -> IntStream.range(0, Burn.ERRORS).map(i -> firstOfBurns + Burn.ERRORS * slot + i));
    }
}
