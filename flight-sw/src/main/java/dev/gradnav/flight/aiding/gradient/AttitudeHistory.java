package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.SampleWindow;
import dev.gradnav.flight.sample.TimeSeries;

/**
 * The star tracker's recent samples, and the attitude at any time between them.
 *
 * <p>It passes a polynomial through the rotation vectors of up to four neighbouring samples, which is exact for a
 * steady turn. It never extrapolates, and never bridges a long gap.
 */
public final class AttitudeHistory {
    final TimeSeries<AttitudeSample> samples;
    private final double maxGapS;
    private final Quaternion turn = new Quaternion();
    private final Vector3 node = new Vector3();
    private final Vector3 sum = new Vector3();

    private final AttitudeScreen screen;

    public AttitudeHistory(int capacity, double periodS, double noiseRad) {
        screen = new AttitudeScreen(noiseRad);
        samples = new TimeSeries<>(capacity, AttitudeSample::new);
        maxGapS = SampleWindow.longestGapS(periodS);
    }

    /** Files an attitude packet's sample in its place. */
    public Verdict add(Packet packet) {
        return samples.add(packet);
    }

    /** Checks the new samples from an index on, in time order, and removes those that fail. */
    void screen(int from, GradientHealth health) {
        int index = from;
        while (index < samples.size()) {
            AttitudeSample sample = samples.get(index++);
            if (!sample.pending()) {
                continue;
            }
            sample.retire();
            boolean joined = joinsNext(index - 2) && joinsNext(index - 3);
            AttitudeScreen.Finding finding = screen.judge(
                    sample, joined ? samples.get(index - 2) : null, joined ? samples.get(index - 3) : null);
            health.attitudeChecked(finding);
            if (finding != AttitudeScreen.Finding.SOUND) {
                samples.remove(--index);
            }
        }
    }

    void transfer(StateImage image) {
        samples.transfer(image);
        screen.transfer(image);
    }

    /** Writes the rotation from instrument to inertial axes. False if no samples bracket the time closely enough. */
    public boolean interpolate(double timeS, Matrix3 out) {
        int before = samples.floor(timeS);
        if (before >= 0 && samples.get(before).timeS() == timeS) {
            samples.get(before).quaternion.toMatrix(out);
            return true;
        }
        if (!joinsNext(before)) {
            return false;
        }
        int from = joinsNext(before - 1) ? before - 1 : before;
        int to = joinsNext(before + 1) ? before + 2 : before + 1;
        Quaternion base = samples.get(before).quaternion;
        sum.set(0, 0, 0);
        for (int i = from; i <= to; i++) {
            double weight = 1;
            for (int j = from; j <= to; j++) {
                double nodeS = samples.get(j).timeS();
                weight *= j == i ? 1 : (timeS - nodeS) / (samples.get(i).timeS() - nodeS);
            }
            sum.addScaled(
                    weight, turn.setBetween(base, samples.get(i).quaternion).rotationVector(node));
        }
        turn.setRotation(sum).setProduct(base, turn).toMatrix(out);
        return true;
    }

    private boolean joinsNext(int index) {
        return index >= 0
                && index + 1 < samples.size()
                && samples.get(index + 1).timeS() - samples.get(index).timeS() <= maxGapS;
    }
}
