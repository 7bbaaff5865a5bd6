package dev.gradnav.flight.navigator;

import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;

/** How far a flight has come through its schedule. */
public final class Frames {
    private final Schedule schedule;
    private int next;
    private double stalledUntilS;

    Frames(Schedule schedule) {
        this.schedule = schedule;
    }

    /** The first frame not yet flown. */
    public long next() {
        return next;
    }

    /** The time of the last frame flown, or of the first if none has been. */
    public double nowS() {
        return schedule.timeOf(Math.max(0, next - 1));
    }

    /** The time before which the next frame will not be flown. */
    public double nextS() {
        return Math.max(schedule.timeOf(next), stalledUntilS);
    }

    /** Whether a sample's time tag is late, early or within the window. */
    public Verdict judge(double tagS) {
        if (tagS < schedule.timeOf(next - 1) - schedule.windowS()) {
            return Verdict.LATE;
        }
        return tagS > schedule.timeOf(next) + schedule.windowS() ? Verdict.EARLY : Verdict.ACCEPTED;
    }

    void flown(long frame) {
        next = Math.toIntExact(frame + 1);
    }

    /** The flight computer does nothing for a span of simulated time. */
    void stall(double fromS, double forS) {
        stalledUntilS = Math.max(stalledUntilS, Math.max(fromS, nowS()) + forS);
    }

    boolean stalled(long frame) {
        return schedule.timeOf(frame) < stalledUntilS;
    }

    void declareSaved(StateSections sections) {
        sections.add("next", image -> next = image.integer(next));
        sections.add("stall", image -> stalledUntilS = image.real(stalledUntilS));
    }
}
