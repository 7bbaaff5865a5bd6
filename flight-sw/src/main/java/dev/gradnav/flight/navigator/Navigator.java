package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.DifferencedFilter;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.Innovations;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.SensorBuffers;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;

/**
 * Takes checked packets and frame ticks, and gives telemetry. Its output depends on the order of those calls and on
 * nothing else. It allocates nothing after it is built.
 */
public final class Navigator {
    /** The filter counts as converging until it has had this much time with measurements. */
    private static final double SETTLING_S = 1800;

    /** With no measurement for this long, or for three frames, the filter is coasting. */
    private static final double COASTING_S = 600;

    private final Schedule schedule;
    private final PacketSink telemetry;
    private final EventLog events;
    private final SensorBuffers buffers;
    private final DifferencedFilter filter;
    private final Packet packet = new Packet();
    private long nextFrame;
    private int starsSeen;
    private double lastUpdateS;
    private Mode mode = Mode.CONVERGING;

    /** The telemetry is not sealed: it has no sequence count or CRC yet. */
    public Navigator(Upload upload, PacketSink telemetry) {
        this.schedule = upload.schedule();
        this.telemetry = telemetry;
        events = new EventLog(telemetry);
        buffers = new SensorBuffers(upload);
        filter = new DifferencedFilter(upload, buffers, events);
        lastUpdateS = schedule.startS();
        events.setFrame(0, schedule.startS());
    }

    public EventLog events() {
        return events;
    }

    /** Takes a packet that has passed {@link PacketCheck}. */
    public Verdict receive(Packet received) {
        if (received.timeS() < schedule.timeOf(nextFrame - 1) - schedule.windowS()) {
            return Verdict.LATE;
        }
        if (received.timeS() > schedule.timeOf(nextFrame) + schedule.windowS()) {
            return Verdict.EARLY;
        }
        Verdict verdict = buffers.add(received);
        if (verdict == Verdict.ACCEPTED && received.is(RefractionPacket.LAYOUT)) {
            starsSeen += received.entries();
        }
        return verdict;
    }

    /** Flies one frame and publishes its solution. */
    public void fly(long frame) {
        double timeS = schedule.timeOf(frame);
        events.setFrame(frame, timeS);
        filter.predict(timeS);
        filter.update();
        judgeMode(timeS);
        publishSolution(frame);
        publishHealth(timeS);
        nextFrame = frame + 1;
    }

    private void judgeMode(double timeS) {
        Innovations innovations = filter.innovations();
        if (innovations.used(MeasurementType.GRADIENTS) + innovations.used(MeasurementType.REFRACTION) > 0) {
            lastUpdateS = timeS;
        }
        Mode judged = timeS - schedule.startS() < SETTLING_S ? Mode.CONVERGING : Mode.NOMINAL;
        if (timeS - lastUpdateS > Math.max(COASTING_S, 3 * schedule.periodS())) {
            judged = Mode.COASTING;
        }
        if (judged != mode) {
            mode = judged;
            events.report(EventKind.MODE_CHANGED, Subject.NONE, mode, 0);
        }
    }

    private void publishSolution(long frame) {
        Estimate estimate = filter.estimate();
        packet.begin(SolutionPacket.LAYOUT, estimate.state().timeS())
                .set(SolutionPacket.FRAME, (double) frame)
                .set(SolutionPacket.MODE, mode);
        for (int axis = 0; axis < 3; axis++) {
            packet.set(
                    SolutionPacket.POSITION, axis, estimate.state().position().get(axis));
            packet.set(
                    SolutionPacket.VELOCITY, axis, estimate.state().velocity().get(axis));
        }
        for (int row = 0; row < Estimate.SIZE; row++) {
            for (int column = 0; column <= row; column++) {
                packet.set(
                        SolutionPacket.COVARIANCE,
                        SolutionPacket.covarianceIndex(row, column),
                        estimate.covariance(row, column));
            }
        }
        telemetry.accept(packet);
    }

    private void publishHealth(double timeS) {
        Innovations innovations = filter.innovations();
        packet.begin(HealthPacket.LAYOUT, timeS).set(HealthPacket.STARS_SEEN, starsSeen);
        count(innovations, MeasurementType.GRADIENTS);
        count(innovations, MeasurementType.REFRACTION);
        telemetry.accept(packet);
        starsSeen = 0;
        if (innovations.packet().entries() > 0) {
            telemetry.accept(innovations.packet());
        }
    }

    private void count(Innovations innovations, MeasurementType type) {
        packet.set(HealthPacket.USED, type.ordinal(), innovations.used(type));
        packet.set(HealthPacket.REJECTED, type.ordinal(), innovations.rejected(type));
    }
}
