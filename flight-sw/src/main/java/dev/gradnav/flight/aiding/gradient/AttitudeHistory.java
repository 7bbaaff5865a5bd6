package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.SampleWindow;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.AttitudeSettings;
import java.util.function.Consumer;

/**
 * The gradiometer's recent attitudes, from the star tracker, and the attitude at any time between them.
 *
 * <p>It passes a polynomial through the rotation vectors of up to four neighbouring samples, which is exact for a
 * steady turn. It never extrapolates, and never bridges a long gap. In a slew the polynomial may be wrong by degrees,
 * so it is compared with the one through a further sample.
 */
public final class AttitudeHistory {
    /** An attitude that may be wrong by more than this, 6 arcseconds, does not count as interpolated. */
    private static final double TOLERANCE_RAD = 3e-5;

    /** If a slew begins between two samples, the error is up to this many times the two polynomials' difference. */
    private static final double ERROR_PER_DIFFERENCE = 6;

    private static final double NOISE_SIGMAS = 5;

    /** Two samples alone cannot be checked. They are trusted if they turn no faster than a low orbit's frame may. */
    private static final double STEADY_RAD_S = 2e-3;

    final TimeSeries<AttitudeSample> samples;
    private final double maxGapS;
    private final double noiseRad;
    private final Quaternion turn = new Quaternion();
    private final Vector3 node = new Vector3();
    private final Vector3 sum = new Vector3();
    private final Vector3 difference = new Vector3();
    private final AttitudeScreen screen;

    /** For samples that are the gradiometer's attitude already. */
    public AttitudeHistory(int capacity, double periodS, double noiseRad) {
        this(capacity, periodS, noiseRad, AttitudeSettings.USUAL);
    }

    AttitudeHistory(int capacity, double periodS, double noiseRad, AttitudeSettings settings) {
        this.noiseRad = noiseRad;
        screen = new AttitudeScreen(noiseRad);
        Quaternion mounting = settings.gradiometerToTracker();
        samples = new TimeSeries<>(capacity, () -> new AttitudeSample(mounting));
        maxGapS = SampleWindow.longestGapS(periodS);
    }

    /** Files an attitude packet's sample in its place. */
    public Verdict add(Packet packet) {
        return samples.add(packet);
    }

    /** The time of the last sample that was in a slew, or zero. */
    public double slewedS() {
        return screen.slewedS();
    }

    AttitudeScreen.State state() {
        return screen.state();
    }

    /** Checks the new samples from an index on, in time order, and removes those that fail. */
    void screen(int from, Consumer<AttitudeScreen.Finding> findings) {
        int index = from;
        while (index < samples.size()) {
            index = samples.get(index).pending() ? screenOne(index, findings) : index + 1;
        }
    }

    void transfer(StateImage image) {
        samples.transfer(image);
        screen.transfer(image);
    }

    /** Writes the rotation from instrument to inertial axes. False if the samples do not give it closely enough. */
    public boolean interpolate(double timeS, Matrix3 out) {
        return estimate(timeS, out) <= TOLERANCE_RAD;
    }

    /**
     * Writes the rotation from instrument to inertial axes, however rough.
     *
     * @return how far it may be wrong beyond the tracker's noise, in radians; infinite if no samples bracket the time
     */
    public double estimate(double timeS, Matrix3 out) {
        int before = samples.floor(timeS);
        if (before >= 0 && samples.get(before).timeS() == timeS && !samples.get(before).held) {
            samples.get(before).quaternion.toMatrix(out);
            return 0;
        }
        if (!joinsNext(before)) {
            return Double.POSITIVE_INFINITY;
        }
        int from = joinsNext(before - 1) ? before - 1 : before;
        int to = joinsNext(before + 1) ? before + 2 : before + 1;
        Quaternion base = samples.get(before).quaternion;
        sum.set(0, 0, 0);
        for (int i = from; i <= to; i++) {
            sum.addScaled(weight(i, from, to, timeS), turnTo(i, base));
        }
        turn.setRotation(sum).setProduct(base, turn).toMatrix(out);
        return errorRad(before, from, to, timeS);
    }

    /** Compares the polynomial through some samples with that through one more, or else through one fewer. */
    private double errorRad(int before, int from, int to, double timeS) {
        Quaternion base = samples.get(before).quaternion;
        int otherFrom = from;
        int otherTo = to;
        if (joinsNext(from - 1)) {
            otherFrom--;
        } else if (joinsNext(to)) {
            otherTo++;
        } else if (from < before) {
            otherFrom++;
        } else {
            otherTo = before + 1;
        }
        if (otherFrom == from && otherTo == to) {
            double spanS = samples.get(to).timeS() - samples.get(from).timeS();
            double turnRad = turnTo(to, base).norm();
            return turnRad < STEADY_RAD_S * spanS + 2 * NOISE_SIGMAS * noiseRad ? 0 : turnRad;
        }
        difference.set(0, 0, 0);
        double squares = 0;
        for (int i = Math.min(from, otherFrom); i <= Math.max(to, otherTo); i++) {
            double weight = weight(i, from, to, timeS) - weight(i, otherFrom, otherTo, timeS);
            difference.addScaled(weight, turnTo(i, base));
            squares += weight * weight;
        }
        return ERROR_PER_DIFFERENCE * Math.max(0, difference.norm() - NOISE_SIGMAS * noiseRad * Math.sqrt(squares));
    }

    /** A sample's weight in Lagrange's polynomial through a range of them. */
    private double weight(int index, int from, int to, double timeS) {
        double weight = index >= from && index <= to ? 1 : 0;
        for (int j = from; j <= to; j++) {
            double nodeS = samples.get(j).timeS();
            weight *= j == index ? 1 : (timeS - nodeS) / (samples.get(index).timeS() - nodeS);
        }
        return weight;
    }

    private Vector3 turnTo(int index, Quaternion base) {
        return turn.setBetween(base, samples.get(index).quaternion).rotationVector(node);
    }

    /** Judges one sample, and with it any that was held. Returns the index of the sample that followed it. */
    private int screenOne(int index, Consumer<AttitudeScreen.Finding> findings) {
        AttitudeSample sample = samples.get(index);
        sample.retire();
        int last = soundBefore(index);
        int beforeLast = soundBefore(last);
        boolean joined = isNear(last, index) && isNear(beforeLast, last);
        AttitudeSample second = joined ? samples.get(last) : null;
        AttitudeSample first = joined ? samples.get(beforeLast) : null;
        if (screen.isLate(sample)) {
            return settle(index, screen.judgeLate(sample, second, first), findings);
        }
        AttitudeScreen.Transition transition = screen.judge(sample, second, first);
        int at = index;
        if (index > 0 && samples.get(index - 1).held) {
            boolean slew = transition == AttitudeScreen.Transition.DEPART;
            at = settle(index - 1, slew ? AttitudeScreen.Finding.SOUND : AttitudeScreen.Finding.JUMP, findings);
        }
        if (transition.holds()) {
            sample.held = true;
            return at + 1;
        }
        boolean stuck = transition == AttitudeScreen.Transition.STICK;
        return settle(at, stuck ? AttitudeScreen.Finding.STUCK : AttitudeScreen.Finding.SOUND, findings);
    }

    /** Keeps or removes a sample, and returns the index of the one that followed it. */
    private int settle(int index, AttitudeScreen.Finding finding, Consumer<AttitudeScreen.Finding> findings) {
        findings.accept(finding);
        samples.get(index).held = false;
        if (finding == AttitudeScreen.Finding.SOUND) {
            return index + 1;
        }
        samples.remove(index);
        return index;
    }

    private int soundBefore(int index) {
        return index > 0 && samples.get(index - 1).held ? index - 2 : index - 1;
    }

    private boolean isNear(int earlier, int later) {
        return earlier >= 0 && samples.get(later).timeS() - samples.get(earlier).timeS() <= maxGapS;
    }

    private boolean joinsNext(int index) {
        return index + 1 < samples.size()
                && isNear(index, index + 1)
                && !samples.get(index).held
                && !samples.get(index + 1).held;
    }
}
