package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * Checks each new quaternion against the turn of the two before it. How roughly the satellite turns is learned, so the
 * check suits any pointing. A jump that persists is real, or a lasting misalignment, and is taken as the new course.
 */
final class AttitudeScreen {
    private static final double NOISE_SIGMAS = 8;
    private static final double ROUGHNESS_MARGIN = 4;
    private static final double LEARNING_WEIGHT = 0.05;
    private static final int SAMPLES_TO_LEARN = 8;
    private static final int MAX_JUMPS_IN_A_ROW = 2;
    private static final double IDENTICAL_RAD = 1e-12;

    enum Finding {
        SOUND,
        STUCK,
        JUMP
    }

    private final double noiseRad;
    private final Quaternion lastSeen = new Quaternion().set(1, 0, 0, 0);
    private final Quaternion expected = new Quaternion();
    private final Quaternion turn = new Quaternion();
    private final Vector3 rotation = new Vector3();
    private double lastSeenS;
    private double rateRadS;
    private double roughness;
    private int learned;
    private int jumps;

    AttitudeScreen(double noiseRad) {
        this.noiseRad = noiseRad;
    }

    /** Judges a sample, given the two sound ones just before it if there are such. */
    Finding judge(AttitudeSample sample, @Nullable AttitudeSample last, @Nullable AttitudeSample beforeLast) {
        boolean repeated = turn.setBetween(lastSeen, sample.quaternion)
                        .rotationVector(rotation)
                        .norm()
                < IDENTICAL_RAD;
        boolean shouldHaveMoved = rateRadS * (sample.timeS() - lastSeenS) > noiseRad;
        if (repeated && shouldHaveMoved) {
            return Finding.STUCK;
        }
        lastSeen.set(sample.quaternion);
        lastSeenS = sample.timeS();
        if (last == null || beforeLast == null) {
            return Finding.SOUND;
        }
        double earlierS = last.timeS() - beforeLast.timeS();
        double laterS = sample.timeS() - last.timeS();
        double reach = laterS / earlierS;
        rateRadS = turn.setBetween(beforeLast.quaternion, last.quaternion)
                        .rotationVector(rotation)
                        .norm()
                / earlierS;
        expected.setRotation(rotation.scale(reach)).setProduct(last.quaternion, expected);
        double missRad = turn.setBetween(expected, sample.quaternion)
                .rotationVector(rotation)
                .norm();

        double lever = laterS * (earlierS + laterS);
        double limitRad = NOISE_SIGMAS * noiseRad * Math.sqrt(1 + (1 + reach) * (1 + reach) + reach * reach)
                + ROUGHNESS_MARGIN * roughness * lever;
        boolean learning = learned < SAMPLES_TO_LEARN;
        roughness += (learning ? 1.0 / ++learned : LEARNING_WEIGHT)
                * ((learning ? missRad : Math.min(missRad, limitRad)) / lever - roughness);
        jumps = learning || missRad <= limitRad || jumps == MAX_JUMPS_IN_A_ROW ? 0 : jumps + 1;
        return jumps > 0 ? Finding.JUMP : Finding.SOUND;
    }

    void transfer(StateImage image) {
        lastSeen.transfer(image);
        lastSeenS = image.real(lastSeenS);
        rateRadS = image.real(rateRadS);
        roughness = image.real(roughness);
        learned = image.integer(learned);
        jumps = image.integer(jumps);
    }
}
