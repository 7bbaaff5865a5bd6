package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a star tracker's faults from the satellite's slews, of which it is not told. The course is the steady turn
 * through the last two sound samples. A sample that is off it is held, and the next one shows what it was: a spike
 * comes back, a slew goes on, and a misalignment stays. docs/attitude.md has the diagram.
 */
final class AttitudeScreen {
    private static final double NOISE_SIGMAS = 8;
    private static final double ROUGHNESS_MARGIN = 4;
    private static final double LEARNING_WEIGHT = 0.05;
    private static final int SAMPLES_TO_LEARN = 8;

    /** No wobble has this angular acceleration, so a larger one says nothing of how rough the pointing is. */
    private static final double ROUGHEST_RAD_S2 = 1e-5;

    /** A change of rate at least doubles the miss by the next sample, and a step leaves it as it was. */
    private static final double SLEW_GROWTH = 1.5;

    /** A lasting step that is larger than this is a slew that fitted between two samples. */
    private static final double LARGEST_MISALIGNMENT_RAD = Math.toRadians(1);

    private static final double IDENTICAL_RAD = 1e-12;

    /** A tracker with less noise than this, 0.02 arcseconds, is an ideal one, whose samples repeat at rest. */
    private static final double IDEAL_NOISE_RAD = 1e-7;

    /** A tracker that has repeated itself at rest is taken for ideal until so many samples have shown noise. */
    private static final int SAMPLES_TO_SHOW_NOISE = 40;

    private static final List<State> STATES = List.of(State.values());

    /** What a sample counts as, for the tracker's health. */
    enum Finding {
        SOUND,
        STUCK,
        JUMP
    }

    enum State {
        /** There is no course yet, at the start or after a gap. */
        STARTING,
        STEADY,
        /** One sample is off the course, and is held. */
        DOUBTFUL,
        /** Two were off it. The first was dropped, and the second is held. */
        JUMPED,
        /** The course changes from sample to sample. Only the gradients' own gate can find a fault now. */
        SLEWING,
        STUCK
    }

    /** What a sample leads to. One that was held before it is dropped, by every transition but {@link #DEPART}. */
    enum Transition {
        START(State.STARTING),
        FOLLOW(State.STEADY),
        DOUBT(State.DOUBTFUL),
        DOUBT_AGAIN(State.JUMPED),
        DEPART(State.SLEWING),
        ADOPT(State.SLEWING),
        TURN(State.SLEWING),
        STICK(State.STUCK);

        final State to;

        Transition(State to) {
            this.to = to;
        }

        /** Whether the sample must wait for the next. */
        boolean holds() {
            return to == State.DOUBTFUL || to == State.JUMPED;
        }
    }

    private final double noiseRad;
    private final Quaternion lastSeen = new Quaternion().set(1, 0, 0, 0);
    private final Vector3 heldMiss = new Vector3();
    private State state = State.STARTING;
    private double lastSeenS;
    private double slewedS;
    private double roughness;
    private int learned;
    private int idealFor = SAMPLES_TO_SHOW_NOISE;
    private boolean compared;

    // How the sample in hand lies to the course.
    private final Quaternion expected = new Quaternion();
    private final Quaternion turn = new Quaternion();
    private final Vector3 miss = new Vector3();
    private final Vector3 rotation = new Vector3();
    private double leverS2;
    private double noiseLimitRad;

    AttitudeScreen(double noiseRad) {
        this.noiseRad = noiseRad;
    }

    State state() {
        return state;
    }

    /** The time of the last sample in a slew, or zero. */
    double slewedS() {
        return slewedS;
    }

    /** Whether a later sample has been judged already. */
    boolean isLate(AttitudeSample sample) {
        return sample.timeS() < lastSeenS;
    }

    /** Judges the newest sample, given the two sound ones just before it if there are such. */
    Transition judge(AttitudeSample sample, @Nullable AttitudeSample last, @Nullable AttitudeSample beforeLast) {
        boolean hasCourse = measure(sample, last, beforeLast);
        boolean repeated = repeats(sample);
        Transition transition =
                repeated && cannotBeAtRest(hasCourse) ? Transition.STICK : hasCourse ? byCourse() : Transition.START;
        if (transition != Transition.STICK) {
            countNoise(repeated, transition);
            if (hasCourse) {
                learnRoughness();
            }
        }
        if (transition.holds()) {
            heldMiss.set(miss);
        }
        state = transition.to;
        slewedS = state == State.SLEWING ? sample.timeS() : slewedS;
        lastSeen.set(sample.quaternion);
        lastSeenS = sample.timeS();
        return transition;
    }

    /** Judges a sample that came after a later one. It is never held, and changes no state. */
    Finding judgeLate(AttitudeSample sample, @Nullable AttitudeSample last, @Nullable AttitudeSample beforeLast) {
        if (state == State.STUCK && repeats(sample)) {
            return Finding.STUCK;
        }
        boolean steady = state == State.STEADY && (beforeLast == null || beforeLast.timeS() > slewedS);
        return steady && measure(sample, last, beforeLast) && !onCourse() ? Finding.JUMP : Finding.SOUND;
    }

    void transfer(StateImage image) {
        lastSeen.transfer(image);
        lastSeenS = image.real(lastSeenS);
        if (image.version() == 1) {
            restoreFirstVersion(image);
            return;
        }
        state = image.choice(state, STATES);
        heldMiss.transfer(image);
        slewedS = image.real(slewedS);
        roughness = image.real(roughness);
        learned = image.integer(learned);
        idealFor = image.integer(idealFor);
        compared = image.flag(compared);
    }

    /** That had the rate of turn and a count of jumps, and held no sample. */
    private void restoreFirstVersion(StateImage image) {
        compared = image.real(0) > 0;
        idealFor = compared ? 0 : SAMPLES_TO_SHOW_NOISE;
        roughness = image.real(roughness);
        learned = image.integer(learned);
        image.integer(0);
        state = State.STEADY;
    }

    private Transition byCourse() {
        if (onCourse()) {
            return Transition.FOLLOW;
        }
        return switch (state) {
            case STARTING, STEADY, STUCK -> Transition.DOUBT;
            case DOUBTFUL -> departs() ? Transition.DEPART : Transition.DOUBT_AGAIN;
            case JUMPED -> departs() ? Transition.DEPART : Transition.ADOPT;
            case SLEWING -> Transition.TURN;
        };
    }

    /** The course test: the miss is no more than the noise and the usual roughness explain. */
    private boolean onCourse() {
        return miss.norm() <= (learned < SAMPLES_TO_LEARN ? roughestRad() : limitRad());
    }

    /** The departure test: the miss has grown along the held one, or stays and is too large for a misalignment. */
    private boolean departs() {
        double growth = miss.dot(heldMiss) / heldMiss.dot(heldMiss);
        return growth > (heldMiss.norm() > LARGEST_MISALIGNMENT_RAD ? 0.5 : SLEW_GROWTH);
    }

    /** The repeat test. */
    private boolean repeats(AttitudeSample sample) {
        return turn.setBetween(lastSeen, sample.quaternion)
                        .rotationVector(rotation)
                        .norm()
                < IDENTICAL_RAD;
    }

    /**
     * The rest test, of a sample that repeats. A noisy tracker never does, even in an inertial hold. An ideal one does,
     * but a steady turn does not stop dead.
     */
    private boolean cannotBeAtRest(boolean hasCourse) {
        return state == State.STUCK
                || (idealFor == 0
                        && (noiseRad > IDEAL_NOISE_RAD || (state == State.STEADY && hasCourse && !onCourse())));
    }

    /** Samples that repeat from the very start are an ideal tracker's at rest, whatever its data sheet says. */
    private void countNoise(boolean repeated, Transition transition) {
        if (repeated) {
            compared = true;
            idealFor = SAMPLES_TO_SHOW_NOISE;
        } else if (!compared && lastSeenS > 0) {
            compared = true;
            idealFor = 0;
        } else if (transition == Transition.FOLLOW && miss.norm() > noiseRad) {
            idealFor = Math.max(0, idealFor - 1);
        }
    }

    private void learnRoughness() {
        if (miss.norm() > roughestRad()) {
            return;
        }
        boolean learning = learned < SAMPLES_TO_LEARN;
        double missRad = learning ? miss.norm() : Math.min(miss.norm(), limitRad());
        roughness += (learning ? 1.0 / ++learned : LEARNING_WEIGHT) * (missRad / leverS2 - roughness);
    }

    private double limitRad() {
        return noiseLimitRad + ROUGHNESS_MARGIN * roughness * leverS2;
    }

    private double roughestRad() {
        return noiseLimitRad + ROUGHEST_RAD_S2 * leverS2 / 2;
    }

    /** Finds the turn from the course to a sample. False if there is no course. */
    private boolean measure(AttitudeSample sample, @Nullable AttitudeSample last, @Nullable AttitudeSample beforeLast) {
        if (last == null || beforeLast == null) {
            return false;
        }
        double earlierS = last.timeS() - beforeLast.timeS();
        double laterS = sample.timeS() - last.timeS();
        double reach = laterS / earlierS;
        turn.setBetween(beforeLast.quaternion, last.quaternion).rotationVector(rotation);
        expected.setRotation(rotation.scale(reach)).setProduct(last.quaternion, expected);
        turn.setBetween(expected, sample.quaternion).rotationVector(miss);
        leverS2 = laterS * (earlierS + laterS);
        noiseLimitRad = NOISE_SIGMAS * noiseRad * Math.sqrt(1 + (1 + reach) * (1 + reach) + reach * reach);
        return true;
    }
}
