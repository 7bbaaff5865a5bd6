package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.BurnSearch;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.Persistence;
import dev.gradnav.flight.health.SensorStatus;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;
import java.util.List;

/** The health of the gradiometer and the star tracker, and what the gradients say of the orbit. */
final class GradientHealth implements SourceMonitor {
    private final EventLog events;
    private final BurnSearch search;
    private final GradientMonitor components;
    private final Persistence attitudes = new Persistence();
    private final SensorStatus gradiometer;
    private final SensorStatus tracker;
    private final List<SensorStatus> sensors;
    private final double orbitS;

    GradientHealth(AidingContext context) {
        Upload upload = context.upload();
        events = context.events();
        search = context.filter().burnSearch();
        components = new GradientMonitor(context);
        gradiometer = new SensorStatus(Subject.GRADIOMETER, upload.sensors().gradiometerPeriodS(), upload, events);
        tracker = new SensorStatus(Subject.STAR_TRACKER, upload.sensors().trackerPeriodS(), upload, events);
        sensors = List.of(gradiometer, tracker);
        orbitS = upload.orbitPeriodS();
    }

    GradientMonitor components() {
        return components;
    }

    void arrived(Packet packet, Verdict verdict, double nextFrameS) {
        SensorStatus sensor = GradientBuffers.isGradient(packet) ? gradiometer : tracker;
        sensor.heard(packet, verdict);
        if (sensor.followTags(packet, nextFrameS)) {
            search.forgetMeasurements();
        }
    }

    /** Takes the result of checking one attitude sample. */
    void attitudeChecked(AttitudeScreen.Finding finding) {
        attitudes.add(finding == AttitudeScreen.Finding.SOUND ? 0 : 1);
        switch (finding) {
            case SOUND -> {}
            case STUCK -> events.report(EventKind.SAMPLE_STUCK, Subject.STAR_TRACKER, 0);
            case JUMP -> events.report(EventKind.MEASUREMENT_REJECTED, Subject.STAR_TRACKER, 0);
        }
    }

    @Override
    public List<SensorStatus> sensors() {
        return sensors;
    }

    @Override
    public void review(double nowS, Consensus consensus) {
        components.review(nowS);
        if (consensus != Consensus.NONE) {
            components.forget(Plane.IN_PLANE);
        }
        if (consensus.clearsOrbit() || components.blamesInstrument(nowS)) {
            components.forget(Plane.CROSS_TRACK);
        }
        gradiometer.judge(components.health(), nowS);
        tracker.judge(attitudes.health(), nowS);
    }

    @Override
    public boolean delivers() {
        return gradiometer.health() != SensorHealth.SILENT
                && components.delivers()
                && tracker.health().delivers();
    }

    /** For a while after a jump, disagreement is put down to the clock. After that the filter follows the new time. */
    @Override
    public boolean suspectsClock(double nowS) {
        return jumpedLately(gradiometer, nowS) || jumpedLately(tracker, nowS);
    }

    @Override
    public boolean suspectsSensor(double nowS) {
        return components.blamesInstrument(nowS);
    }

    @Override
    public void estimateReset() {
        components.estimateReset();
    }

    @Override
    public boolean hasDoubts(double nowS) {
        return components.trend(Plane.IN_PLANE, nowS) != Trend.State.QUIET
                || components.trend(Plane.CROSS_TRACK, nowS) != Trend.State.QUIET
                || clockInDoubt(gradiometer, nowS)
                || clockInDoubt(tracker, nowS);
    }

    @Override
    public Finding finding(Plane plane, double nowS) {
        return switch (components.trend(plane, nowS)) {
            case QUIET -> Finding.NONE;
            case EXCURSION -> Finding.ORBIT_SUSPECT;
            case CONFIRMED -> Finding.DIVERGED;
        };
    }

    @Override
    public void readmit(Plane plane) {
        components.readmit(plane);
    }

    @Override
    public void restart() {
        gradiometer.trustTags();
        tracker.trustTags();
    }

    void declareSaved(StateSections sections) {
        sections.add("components", components::transfer)
                .add("steps", components::transferSteps)
                .add("attitudes", attitudes::transfer)
                .add("gradiometer", gradiometer::transfer)
                .add("tracker", tracker::transfer);
    }

    private boolean jumpedLately(SensorStatus sensor, double nowS) {
        return sensor.tagsOffset() && sensor.sinceTagsJumpedS(nowS) < TIMEOUT_ORBITS * orbitS;
    }

    /** What the filter absorbed under a wrong clock takes an orbit to fade. */
    private boolean clockInDoubt(SensorStatus sensor, double nowS) {
        return sensor.tagsOffset() || sensor.sinceTagsJumpedS(nowS) < orbitS;
    }
}
