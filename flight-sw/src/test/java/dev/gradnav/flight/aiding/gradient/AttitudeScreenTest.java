package dev.gradnav.flight.aiding.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.aiding.gradient.AttitudeScreen.Finding;
import dev.gradnav.flight.aiding.gradient.AttitudeScreen.State;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.upload.AttitudeSettings;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each transition of the diagram in docs/attitude.md, on a body that turns about z and is read every 30 s. */
class AttitudeScreenTest {
    private static final double T0 = Fixtures.START_S;
    private static final double ARCSEC = Math.toRadians(1 / 3600.0);
    private static final double ORBIT_RAD_S = 1.1e-3;
    private static final double SPIKE = 300 * ARCSEC;

    private final List<Finding> findings = new ArrayList<>();
    private final Matrix3 attitude = new Matrix3();
    private AttitudeHistory history = new AttitudeHistory(200, 30, ARCSEC);
    private double rateRadS = ORBIT_RAD_S;
    private int next;

    @Test
    void threeSamplesMakeACourseAndAGapEndsIt() {
        assertThat(read(0, 0, 0, 0)).containsExactly(State.STARTING, State.STARTING, State.STEADY, State.STEADY);
        next += 4;
        assertThat(read(1, 1, 1)).containsExactly(State.STARTING, State.STARTING, State.STEADY);
        assertThat(findings).containsOnly(Finding.SOUND);
    }

    @Test
    void aSpikeIsHeldAndThenDropped() {
        settle();
        assertThat(read(SPIKE)).containsExactly(State.DOUBTFUL);
        assertThat(history.interpolate(timeS(-1), attitude)).isFalse();
        assertThat(read(0)).containsExactly(State.STEADY);
        assertThat(findings).containsExactly(Finding.JUMP, Finding.SOUND);
        assertThat(offsetAt(timeS(-2))).isCloseTo(0, within(1e-9));
    }

    @Test
    void twoSpikesAreBothDropped() {
        settle();
        assertThat(read(SPIKE, -SPIKE, 0)).containsExactly(State.DOUBTFUL, State.JUMPED, State.STEADY);
        assertThat(findings).containsExactly(Finding.JUMP, Finding.JUMP, Finding.SOUND);
    }

    @Test
    void aLastingStepCostsTwoSamplesAndBecomesTheCourse() {
        settle();
        assertThat(read(SPIKE, SPIKE, SPIKE, SPIKE, SPIKE))
                .containsExactly(State.DOUBTFUL, State.JUMPED, State.SLEWING, State.SLEWING, State.STEADY);
        assertThat(findings).containsExactly(Finding.JUMP, Finding.JUMP, Finding.SOUND, Finding.SOUND, Finding.SOUND);
    }

    @Test
    void aSlewLosesNoSample() {
        settle();
        assertThat(read(0.1, 0.5, 1, 1.05, 1.05, 1.05))
                .containsExactly(
                        State.DOUBTFUL, State.SLEWING, State.SLEWING, State.SLEWING, State.SLEWING, State.STEADY);
        assertThat(findings).hasSize(6).containsOnly(Finding.SOUND);
        assertThat(offsetAt(timeS(-6))).isCloseTo(0.1, within(1e-9));
        assertThat(read(1.05 + SPIKE)).as("the slew has not blunted the test").containsExactly(State.DOUBTFUL);
    }

    @Test
    void aSlewMayFitBetweenTwoSamples() {
        settle();
        assertThat(read(0.2, 0.2)).containsExactly(State.DOUBTFUL, State.SLEWING);
        assertThat(findings).containsOnly(Finding.SOUND);
    }

    @Test
    void aSlewMayFollowASpike() {
        settle();
        assertThat(read(-SPIKE, 0.1, 0.5)).containsExactly(State.DOUBTFUL, State.JUMPED, State.SLEWING);
        assertThat(findings).containsExactly(Finding.JUMP, Finding.SOUND, Finding.SOUND);
    }

    @Test
    void aSlewAtTheStartIsNotLearnedAsRoughness() {
        assertThat(read(0, 0, 0.1, 0.5)).endsWith(State.STARTING, State.DOUBTFUL, State.SLEWING);
        IntStream.range(0, 12).forEach(i -> read(0.5));
        assertThat(read(0.5 + SPIKE)).containsExactly(State.DOUBTFUL);
    }

    @Test
    void aGapDropsTheSampleThatWasHeld() {
        settle();
        read(SPIKE);
        next += 4;
        assertThat(read(0)).containsExactly(State.STARTING);
        assertThat(findings).containsExactly(Finding.JUMP, Finding.SOUND);
    }

    @Test
    void aNoisyTrackerThatRepeatsIsStuckEvenInAnInertialHold() {
        rateRadS = 0;
        IntStream.range(0, 12).forEach(i -> read(ARCSEC * Math.sin(i + 1)));
        assertThat(read(ARCSEC, ARCSEC, ARCSEC, 0))
                .containsExactly(State.STEADY, State.STUCK, State.STUCK, State.STEADY);
        assertThat(read(0, SPIKE)).containsExactly(State.STUCK, State.DOUBTFUL);
        assertThat(read(SPIKE, SPIKE, SPIKE, SPIKE, 0))
                .containsExactly(State.STUCK, State.STUCK, State.STUCK, State.STUCK, State.STARTING);
    }

    @Test
    void anIdealTrackerMayRestBeforeAndAfterASlew() {
        rateRadS = 0;
        read(0.3, 0.3, 0.3, 0.3, 0.5, 0.7, 0.9, 1.1, 1.1, 1.1, 1.1);
        assertThat(findings).hasSize(11).containsOnly(Finding.SOUND);
    }

    @Test
    void anIdealTrackerThatStopsDeadIsStuck() {
        history = new AttitudeHistory(200, 30, 0.01 * ARCSEC);
        settle();
        assertThat(read(-30 * ORBIT_RAD_S)).containsExactly(State.STUCK);
    }

    @Test
    void aLateSampleIsJudgedAtOnceAndChangesNoState() {
        settle();
        next++;
        read(0);
        next -= 2;
        assertThat(read(SPIKE)).containsExactly(State.STEADY);
        assertThat(findings).containsExactly(Finding.SOUND, Finding.JUMP);
    }

    @Test
    void theErrorOfInterpolationCoversASlewWhereverItBegins() {
        for (int beginsS = 300; beginsS < 330; beginsS += 3) {
            double fromS = beginsS;
            DoubleUnaryOperator slew = t -> {
                double share = Math.max(0, Math.min(1, (t - fromS) / 120));
                return share * share * (3 - 2 * share);
            };
            history = new AttitudeHistory(200, 30, ARCSEC);
            for (next = 0; next < 22; ) {
                read(slew.applyAsDouble(30.0 * next));
                for (double t = Math.max(5, 30 * next - 85); t < 30 * next - 30; t += 10) {
                    double errorRad = history.estimate(T0 + t, attitude);
                    if (errorRad < 3e-4) {
                        assertThat(offsetAt(T0 + t)).isCloseTo(slew.applyAsDouble(t), within(errorRad + 10 * ARCSEC));
                    }
                }
            }
            assertThat(history.estimate(T0 + 335, attitude)).isGreaterThan(3e-4);
            assertThat(history.estimate(T0 + 575, attitude)).isZero();
        }
    }

    @Test
    void aHeldSampleSurvivesACheckpoint() {
        settle();
        read(0.1);
        ByteBuffer saved = ByteBuffer.allocate(20_000);
        new StateSections()
                .add("samples", GradientBuffers.SAVED_VERSION, 20_000, history::transfer)
                .save(new StateImage(saved));
        history = new AttitudeHistory(200, 30, ARCSEC);
        new StateSections()
                .add("samples", GradientBuffers.SAVED_VERSION, 20_000, history::transfer)
                .restore(saved.flip());
        assertThat(history.interpolate(timeS(-1), attitude)).isFalse();
        assertThat(read(0.5)).containsExactly(State.SLEWING);
        assertThat(findings).containsExactly(Finding.SOUND, Finding.SOUND);
    }

    @Test
    void theTrackersMountingIsTakenOff() {
        // The tracker's x axis lies along the gradiometer's y. It reads the inertial axes, so that y is the inertial x.
        history = new AttitudeHistory(
                9, 30, ARCSEC, new AttitudeSettings(List.of(Math.sqrt(0.5), 0.0, 0.0, Math.sqrt(0.5)), false, 0));
        history.add(Fixtures.attitude(T0));
        assertThat(history.interpolate(T0, attitude)).isTrue();
        assertThat(attitude.apply(Vector3.of(0, 1, 0), new Vector3()).x()).isCloseTo(1, within(1e-12));
    }

    private void settle() {
        read(new double[12]);
        findings.clear();
    }

    /** Reads samples that are some angles ahead of the steady turn, and gives the state after each. */
    private List<State> read(double... offsetsRad) {
        List<State> states = new ArrayList<>();
        for (double offsetRad : offsetsRad) {
            double half = (0.2 + rateRadS * 30 * next + offsetRad) / 2;
            history.add(Fixtures.attitude(timeS(0))
                    .set(AttitudePacket.QUATERNION, 0, Math.cos(half))
                    .set(AttitudePacket.QUATERNION, 3, Math.sin(half)));
            history.screen(0, findings::add);
            states.add(history.state());
            next++;
        }
        return states;
    }

    private double timeS(int samplesOn) {
        return T0 + 30.0 * (next + samplesOn);
    }

    private double offsetAt(double timeS) {
        assertThat(history.estimate(timeS, attitude)).isFinite();
        return Math.atan2(attitude.get(1, 0), attitude.get(0, 0)) - 0.2 - rateRadS * (timeS - T0);
    }
}
