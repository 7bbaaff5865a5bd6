package dev.gradnav.flight.aiding.gnss;

import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.SensorHealth;
import java.util.List;

/**
 * Decides whether to believe the GNSS fixes. A jump never got into the filter. A spoof did, so on the way to
 * {@code SPOOFED} what the fixes taught is shed. docs/fault-handling.md has the diagram of its states.
 */
final class GnssMonitor {
    enum State {
        TRACKING,
        /** Three fixes in a row have failed the gate, the first by far. */
        JUMPED,
        /** They have failed it by creeping across, or the two solutions have parted. */
        SPOOFED,
        /** They have failed it for over an orbit. */
        OVERDUE
    }

    private static final List<State> STATES = List.of(State.values());

    /** A sound fix's chi-square, of three axes, exceeds this once in 700,000. */
    private static final double GATE = 30;
    /** Creeping fixes cross the gate gently. A first failure beyond this is a jump. */
    private static final double JUMP = 4 * GATE;

    private static final int FAILURES_IN_A_ROW = 3;
    /** A jump is undone if the next step of the fixes takes back all but this share of it. */
    private static final double UNDONE = 0.4;
    /** A spoof that goes on outgrows the covariance within this time, unless it is slower than can be caught at all. */
    private static final double AGREEMENT_ORBITS = 2;

    private final double agreementS;
    private final double timeoutS;
    private final double longestGapS;

    private State state = State.TRACKING;
    private int failures;
    private boolean abrupt;
    private boolean withdrawal;
    private double lastS;
    private double lastMissM;
    private double agreedS;
    private double failingSinceS = Double.POSITIVE_INFINITY;

    /**
     * Only fixes that are flown {@code alone} are ever overdue: with no other sensor, nothing else could show a burn.
     */
    GnssMonitor(GnssSettings settings, double orbitS, boolean alone) {
        timeoutS = alone ? SourceMonitor.TIMEOUT_ORBITS * orbitS : Double.POSITIVE_INFINITY;
        agreementS = AGREEMENT_ORBITS * orbitS;
        longestGapS = 3.5 * settings.periodS();
    }

    State state() {
        return state;
    }

    /** Takes a fix's distance from its prediction, and the chi-square of that. Says whether the fix may be used. */
    boolean accepts(double timeS, double missM, double chiSquare) {
        boolean passes = chiSquare <= GATE;
        boolean afterGap = timeS - lastS > longestGapS;
        if (state == State.TRACKING) {
            track(chiSquare, afterGap);
        } else {
            boolean lastPassed = agreedS > 0;
            agreedS = !passes ? 0 : agreedS + (afterGap ? 0 : timeS - lastS);
            boolean undone = state == State.JUMPED && !lastPassed && missM < UNDONE * lastMissM;
            if (passes && (undone || agreedS > agreementS)) {
                enter(State.TRACKING);
            }
        }
        failingSinceS = passes ? Double.POSITIVE_INFINITY : Math.min(failingSinceS, timeS);
        if (timeS - failingSinceS > timeoutS) {
            enter(State.OVERDUE);
        }
        lastS = timeS;
        lastMissM = missM;
        return passes && state == State.TRACKING;
    }

    /** How far the last fix was from its prediction. */
    double missM() {
        return lastMissM;
    }

    /**
     * A burn explains why the fixes left the prediction. If they were false after all, the tests will show it again.
     */
    void burnAdopted() {
        failingSinceS = Double.POSITIVE_INFINITY;
        enter(State.TRACKING);
    }

    /** The solution has moved too far from the one without GNSS. */
    void separated() {
        withdrawal = true;
        enter(State.SPOOFED);
    }

    boolean takeWithdrawal() {
        boolean due = withdrawal;
        withdrawal = false;
        return due;
    }

    SensorHealth health() {
        return state != State.TRACKING
                ? SensorHealth.FAILED
                : failures > 0 ? SensorHealth.SUSPECT : SensorHealth.HEALTHY;
    }

    /** Whoever restarts the filter answers for the fixes. */
    void restart() {
        withdrawal = false;
        failingSinceS = Double.POSITIVE_INFINITY;
        enter(State.TRACKING);
    }

    void transfer(StateImage image) {
        lastMissM = image.real(lastMissM);
        state = image.choice(state, STATES);
        failures = image.integer(failures);
        abrupt = image.flag(abrupt);
        withdrawal = image.flag(withdrawal);
        lastS = image.real(lastS);
        agreedS = image.real(agreedS);
        failingSinceS = image.real(failingSinceS);
    }

    private void track(double chiSquare, boolean afterGap) {
        if (chiSquare <= GATE) {
            failures = 0;
            return;
        }
        abrupt = failures == 0 ? chiSquare > JUMP || afterGap : abrupt;
        if (++failures >= FAILURES_IN_A_ROW) {
            withdrawal = !abrupt;

            enter(abrupt ? State.JUMPED : State.SPOOFED);
        }
    }

    private void enter(State next) {
        state = next;
        failures = 0;
        agreedS = 0;
    }
}
