package dev.gradnav.flight.health;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;

/** One sensor's health as the operator sees it: silent if its packets have stopped, and else as its data show. */
public final class SensorStatus {
    private static final double SILENT_PERIODS = 3.5;

    private final Subject subject;
    private final EventLog events;
    private final TagMonitor tags;
    private final double silenceS;
    private double heardS;
    private SensorHealth health = SensorHealth.HEALTHY;

    public SensorStatus(Subject subject, double periodS, Upload upload, EventLog events) {
        this.subject = subject;
        this.events = events;
        tags = new TagMonitor(periodS, upload.sensors().timeTagJitterS());
        silenceS = SILENT_PERIODS * periodS + upload.schedule().windowS();
        heardS = upload.schedule().startS();
    }

    public Subject subject() {
        return subject;
    }

    public SensorHealth health() {
        return health;
    }

    /** Notes a packet of the sensor's, with its verdict. */
    public void heard(Packet packet, Verdict verdict) {
        if (verdict == Verdict.ACCEPTED) {
            heardS = Math.max(heardS, packet.timeS());
        }
    }

    /**
     * Checks a packet's time tag against the last, for a sensor that has its sequence count to itself. True if it
     * jumped.
     */
    public boolean followTags(Packet packet, double nextFrameS) {
        double jumpS = tags.follow(packet.sequenceCount(), packet.timeS(), nextFrameS);
        if (jumpS != 0) {
            events.report(EventKind.TIME_TAG_JUMP, subject, jumpS);
        }
        return jumpS != 0;
    }

    /** Whether the tags have jumped and not jumped back. */
    public boolean tagsOffset() {
        return tags.state() == TagMonitor.State.OFFSET;
    }

    public double sinceTagsJumpedS(double nowS) {
        return tags.sinceJumpS(nowS);
    }

    /** Takes the tags as they are now for right. */
    public void trustTags() {
        tags.trust();
    }

    /** Brings the health up to date, once a frame, and reports a change. */
    public void judge(SensorHealth byData, double nowS) {
        SensorHealth judged = nowS - heardS > silenceS ? SensorHealth.SILENT : byData;
        if (judged != health) {
            health = judged;
            EventKind kind =
                    switch (judged) {
                        case HEALTHY -> EventKind.SENSOR_RECOVERED;
                        case SUSPECT -> EventKind.SENSOR_SUSPECT;
                        case FAILED -> EventKind.SENSOR_FAILED;
                        case SILENT -> EventKind.SENSOR_SILENT;
                    };
            events.report(kind, subject, 0);
        }
    }

    public void transfer(StateImage image) {
        heardS = image.real(heardS);
        tags.transfer(image);
        health = image.choice(health, SensorHealth.ALL);
    }
}
