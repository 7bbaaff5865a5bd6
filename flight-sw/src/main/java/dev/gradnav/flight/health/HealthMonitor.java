package dev.gradnav.flight.health;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.Upload;
import java.util.List;
import java.util.stream.DoubleStream;

/** The health of each sensor, and the verdict on the orbit that their evidence adds up to. */
public final class HealthMonitor {
    /** The sensors, in the order of the health packet. */
    public static final List<Subject> SENSORS = List.of(Subject.GRADIOMETER, Subject.STAR_TRACKER, Subject.REFRACTION);

    private static final int GRADIOMETER = 0;
    private static final int STAR_TRACKER = 1;
    private static final int REFRACTION = 2;

    private final EventLog events;
    private final GradientMonitor gradients;
    private final RefractionMonitor refraction;
    private final Persistence tracker = new Persistence();
    private final Cadence[] cadences;
    private final boolean hasCamera;
    private final double orbitS;
    private final SensorHealth[] health = {SensorHealth.HEALTHY, SensorHealth.HEALTHY, SensorHealth.HEALTHY};

    public HealthMonitor(Upload upload, EventLog events) {
        this.events = events;
        gradients = new GradientMonitor(upload);
        refraction = new RefractionMonitor(upload);
        DataSheet sheet = upload.sensors();
        hasCamera = sheet.cameras() > 0;
        orbitS = upload.orbitPeriodS();
        cadences = DoubleStream.of(sheet.gradiometerPeriodS(), sheet.trackerPeriodS(), sheet.refractionPeriodS())
                .mapToObj(periodS -> new Cadence(upload.schedule(), periodS, sheet.timeTagJitterS()))
                .toArray(Cadence[]::new);
    }

    public EventLog events() {
        return events;
    }

    public GradientMonitor gradients() {
        return gradients;
    }

    public RefractionMonitor refraction() {
        return refraction;
    }

    /** Takes a sensor packet and its verdict. */
    public void arrived(Packet packet, Verdict verdict, double nextFrameS) {
        int sensor = packet.is(RefractionPacket.LAYOUT)
                ? REFRACTION
                : packet.is(AttitudePacket.LAYOUT) ? STAR_TRACKER : GRADIOMETER;
        if (verdict == Verdict.ACCEPTED) {
            cadences[sensor].heard(packet.timeS());
        }
        // The cameras share one sequence count, which therefore says nothing of any one's period.
        double jumpS = sensor == REFRACTION ? 0 : cadences[sensor].follow(packet, nextFrameS);
        if (jumpS != 0) {
            events.report(EventKind.TIME_TAG_JUMP, SENSORS.get(sensor), jumpS);
        }
    }

    /** Takes the result of checking one attitude sample. */
    public void attitudeChecked(boolean passed) {
        tracker.add(passed ? 0 : 1);
    }

    /** Brings each sensor's health up to date, once a frame. */
    public void review(double nowS) {
        gradients.review();
        if (blamesClock(cadences[GRADIOMETER], nowS) || blamesClock(cadences[STAR_TRACKER], nowS)) {
            gradients.forget(Plane.IN_PLANE);
            gradients.forget(Plane.CROSS_TRACK);
            refraction.acquitOrbit();
        } else if (refraction.vouches(nowS)) {
            gradients.forget(Plane.IN_PLANE);
        }
        judge(GRADIOMETER, gradients.health(), nowS);
        judge(STAR_TRACKER, tracker.health(), nowS);
        if (hasCamera) {
            judge(REFRACTION, refraction.health(), nowS);
        }
    }

    /** The health of one of {@link #SENSORS}. */
    public SensorHealth of(int sensor) {
        return health[sensor];
    }

    /** Whether the filter can get a type of measurement. */
    public boolean delivers(MeasurementType type) {
        return type == MeasurementType.REFRACTION
                ? hasCamera && health[REFRACTION].delivers()
                : health[GRADIOMETER] != SensorHealth.SILENT && gradients.delivers() && health[STAR_TRACKER].delivers();
    }

    /** Whether all that a type of measurement rests on is healthy. */
    public boolean sound(MeasurementType type) {
        return type == MeasurementType.REFRACTION
                ? health[REFRACTION] == SensorHealth.HEALTHY
                : health[GRADIOMETER] == SensorHealth.HEALTHY && health[STAR_TRACKER] == SensorHealth.HEALTHY;
    }

    /** Whether there is evidence against the orbit or the clock that is not yet enough to act on. */
    public boolean doubts(double nowS) {
        return gradients.doubts(Plane.IN_PLANE, nowS)
                || gradients.doubts(Plane.CROSS_TRACK, nowS)
                || doubtsClock(cadences[GRADIOMETER], nowS)
                || doubtsClock(cadences[STAR_TRACKER], nowS);
    }

    /** Whether a part of the orbit has diverged. Two sensors that doubt it together are as good as one that is sure. */
    public boolean diverged(Plane plane, double nowS, boolean usingGradients) {
        if (plane == Plane.CROSS_TRACK) {
            return gradients.confirms(plane);
        }
        return refraction.blameM() > 0
                || gradients.confirms(plane)
                || (refraction.excludes() && gradients.doubts(plane, nowS))
                || (!usingGradients && refraction.overdue(nowS));
    }

    /** How far the stars say that the limb is from where the filter has it, if they blame the orbit. */
    public double starOffsetM() {
        return refraction.blameM();
    }

    /** Whether that offset is being adopted without proof. */
    public boolean adopting() {
        return refraction.adopting();
    }

    /** Whether the stars have agreed with the estimate since it was last widened. */
    public boolean verified() {
        return refraction.verified();
    }

    /** A part of the orbit has been widened, so the sensors that disagreed with it start afresh. */
    public void pardon(Plane plane) {
        gradients.pardon(plane);
        if (plane == Plane.IN_PLANE) {
            refraction.pardon();
        }
    }

    /** The operator has restarted the filter, and so answers for the clock and for any adopted offset. */
    public void pardonAll() {
        pardon(Plane.IN_PLANE);
        pardon(Plane.CROSS_TRACK);
        refraction.trustOffset();
        for (Cadence cadence : cadences) {
            cadence.trustTags();
        }
    }

    public void transfer(StateImage image) {
        gradients.transfer(image);
        refraction.transfer(image);
        tracker.transfer(image);
        for (int sensor = 0; sensor < health.length; sensor++) {
            cadences[sensor].transfer(image);
            health[sensor] = image.choice(health[sensor], SensorHealth.ALL);
        }
    }

    /** For a while after a jump, disagreement is put down to the clock. After that the filter follows the new time. */
    private boolean blamesClock(Cadence cadence, double nowS) {
        return cadence.offset() && cadence.sinceJumpS(nowS) < RefractionMonitor.PATIENCE_ORBITS * orbitS;
    }

    /** What the filter absorbed under a wrong clock takes an orbit to fade. */
    private boolean doubtsClock(Cadence cadence, double nowS) {
        return cadence.offset() || cadence.sinceJumpS(nowS) < orbitS;
    }

    private void judge(int sensor, SensorHealth byData, double nowS) {
        SensorHealth judged = cadences[sensor].silent(nowS) ? SensorHealth.SILENT : byData;
        if (judged != health[sensor]) {
            health[sensor] = judged;
            EventKind kind =
                    switch (judged) {
                        case HEALTHY -> EventKind.SENSOR_RECOVERED;
                        case SUSPECT -> EventKind.SENSOR_SUSPECT;
                        case FAILED -> EventKind.SENSOR_FAILED;
                        case SILENT -> EventKind.SENSOR_SILENT;
                    };
            events.report(kind, SENSORS.get(sensor), 0);
        }
    }
}
