package dev.gradnav.flight.aiding;

import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.health.SensorStatus;
import java.util.List;

/** An aiding source's judgement of its own sensors, and its evidence for or against the filter's orbit. */
public interface SourceMonitor {
    /** An error that may be a sensor's or its clock's is put down to that for this many revolutions. */
    double TIMEOUT_ORBITS = 1.25;

    /** What a source's residuals say of one part of the orbit. */
    enum Finding {
        NONE,
        /** They suggest an error of the orbit, but do not prove one. */
        ORBIT_SUSPECT,
        /** They disagree with the orbit, and have been set aside until it is clear which is wrong. */
        EXCLUDED,
        /** That has gone on so long that the orbit counts as wrong, unless another source is in use. */
        EXCLUDED_TOO_LONG,
        /** They prove an error of the orbit. */
        DIVERGED
    }

    /** What the sources together say of the frame. */
    enum Consensus {
        NONE,
        /** A sensor's clock has jumped, which explains any disagreement. */
        CLOCK_SUSPECT,
        /** A source confirms the orbit in its plane. */
        ORBIT_CONFIRMED,
        /**
         * A source that can be spoofed gives the orbit, and the second solution checks that. So disagreement is a
         * sensor's.
         */
        ORBIT_GIVEN;

        /** Whether no disagreement may be put down to the orbit. */
        public boolean clearsOrbit() {
            return this == CLOCK_SUSPECT || this == ORBIT_GIVEN;
        }
    }

    /** The sensors that it rests on. The list never changes. */
    List<SensorStatus> sensors();

    /** Brings each sensor's health up to date, once a frame. */
    void review(double nowS, Consensus consensus);

    /** Whether the filter can get this source's measurements. */
    boolean delivers();

    /** Whether the clock of one of its sensors has jumped so lately that it explains a disagreement. */
    default boolean suspectsClock(double nowS) {
        return false;
    }

    /** Whether one of its sensors has changed so lately that its data may mimic a burn, though they pass every test. */
    default boolean suspectsSensor(double nowS) {
        return false;
    }

    /** Whether it is confirming the orbit in its plane now. */
    default boolean confirmsOrbit(double nowS) {
        return false;
    }

    /** Whether it has evidence against the orbit or the clock that is not yet enough to act on. */
    default boolean hasDoubts(double nowS) {
        return false;
    }

    default Finding finding(Plane plane, double nowS) {
        return Finding.NONE;
    }

    /** How far off the orbit is by a finding of divergence, if it can tell. */
    default double orbitErrorM() {
        return 0;
    }

    /** Whether that finding rests on a timeout, and not on proof. */
    default boolean timedOut() {
        return false;
    }

    /** Whether it has agreed with the estimate since that was last widened. */
    default boolean verified() {
        return false;
    }

    /** For a source that can be spoofed: the solution has moved too far from the one without it. */
    default void solutionsSeparated() {}

    /** For such a source: whether what it has taught the filter must be shed now. It says so once for each cause. */
    default boolean takeWithdrawal() {
        return false;
    }

    /** The orbit was at fault in one part, so what disagreed with that starts afresh. */
    default void readmit(Plane plane) {}

    /** The estimate has been corrected for a burn that the sources which cannot be spoofed have shown. */
    default void burnAdopted() {}

    /** The estimate has been widened or replaced, so any copy of an earlier one is of no use. */
    default void estimateReset() {}

    /** The filter has been restarted, by the operator or by position fixes, so all suspicion is dropped. */
    default void restart() {}
}
