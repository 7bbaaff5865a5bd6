package dev.gradnav.flight.aiding.gnss;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.SensorHealth;
import java.util.List;

/**
 * Decides whether to believe the GNSS fixes.
 *
 * <pre>
 * TRACKING to JUMPED    three fixes in a row fail the gate, the first by far
 * TRACKING to SPOOFED   they fail it by creeping across; or, from any state, the two solutions part
 * back to TRACKING      the fixes agree for two revolutions, or a jump is undone
 * </pre>
 *
 * A jump never got into the filter. A spoof did, so on the way to {@code SPOOFED} what the fixes taught is shed.
 */
final class GnssMonitor {
    enum State {
        TRACKING,
        JUMPED,
        SPOOFED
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
    private final double longestGapS;

    private State state = State.TRACKING;
    private int failures;
    private boolean abrupt;
    private boolean withdrawal;
    private double lastS;
    private double lastMissM;
    private double agreedS;

    GnssMonitor(GnssSettings settings, double orbitS) {
        agreementS = AGREEMENT_ORBITS * orbitS;
        longestGapS = 3.5 * settings.periodS();
    }

    static boolean passes(double chiSquare) {
        return chiSquare <= GATE;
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
        lastS = timeS;
        lastMissM = missM;
        return passes && state == State.TRACKING;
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
