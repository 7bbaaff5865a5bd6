package dev.gradnav.flight.aiding.gnss;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.Measurement;
import dev.gradnav.flight.aiding.SampledSource;
import dev.gradnav.flight.filter.OnboardClock;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.gnss.GnssPacket;
import dev.gradnav.flight.upload.Upload;
import java.util.Set;

/**
 * The GNSS receiver in one navigator.
 *
 * <pre>z = R(T) r(t) + correlated error + white noise,   t - T = the clock's error</pre>
 *
 * R turns inertial axes into Earth-fixed ones, t is the time tag, and T the fix's own GPS time.
 */
final class GnssSource extends SampledSource {
    /** The receiver's time is far better than this, but a tag has steps of 15 µs. */
    private static final double TIME_SIGMA_S = 2e-5;

    private final GnssSettings settings;
    private final GnssMonitor monitor;
    private final BodyRotation rotation;
    private final OnboardClock clock;
    private final EventLog events;
    private final Matrix3 toFixed = new Matrix3();
    private final Vector3 missM = new Vector3();
    private boolean clockDisagrees;

    GnssSource(AidingContext context, GnssSettings settings) {
        super(context, new Sensor(GnssSettings.NAME, MeasurementType.GNSS, Subject.GNSS, settings.periodS(), 3));
        Upload upload = context.upload();
        this.settings = settings;
        monitor = new GnssMonitor(
                settings, upload.orbitPeriodS(), upload.filter().measurements().equals(Set.of(MeasurementType.GNSS)));
        rotation = upload.rotation();
        clock = context.filter().clock();
        events = context.events();
    }

    @Override
    public boolean takes(Packet packet) {
        return packet.is(GnssPacket.LAYOUT);
    }

    /** A fix is used whole or not at all, since one that is wrong on one axis is wrong on the others too. */
    @Override
    protected void measure(Packet packet, Measurement out) {
        double fixS = packet.get(GnssPacket.FIX_TIME);
        rotation.inertialToFixed(fixS == 0 ? packet.timeS() - clock.offsetS() : fixS, toFixed);
        toFixed.apply(out.orbit().position(), missM).scale(-1);
        Field position = GnssPacket.POSITION;
        missM.addScaled(1, out.vector().set(packet.get(position, 0), packet.get(position, 1), packet.get(position, 2)));
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            squares += along(axis, out).test(missM.get(axis), settings.noiseM());
        }
        if (!monitor.accepts(packet.timeS(), missM.norm(), squares)) {
            out.withhold();
        } else if (fixS != 0) {
            correlateClock(packet.timeS(), fixS);
        }
        for (int axis = 0; axis < 3; axis++) {
            along(axis, out).offer(missM.get(axis), settings.noiseM());
        }
    }

    @Override
    protected SensorHealth healthOfData() {
        return monitor.health();
    }

    @Override
    public boolean hasDoubts(double nowS) {
        return clockDisagrees;
    }

    /** Fixes that are set aside may be a spoof, so they are no evidence against the orbit until they are overdue. */
    @Override
    public Finding finding(Plane plane, double nowS) {
        return isOverdue() ? Finding.EXCLUDED_TOO_LONG : Finding.NONE;
    }

    @Override
    public double orbitErrorM() {
        return isOverdue() ? monitor.missM() : 0;
    }

    @Override
    public void readmit(Plane plane) {
        if (isOverdue()) {
            monitor.restart();
        }
    }

    @Override
    public void burnAdopted() {
        monitor.burnAdopted();
    }

    @Override
    public void solutionsSeparated() {
        monitor.separated();
    }

    @Override
    public boolean takeWithdrawal() {
        return monitor.takeWithdrawal();
    }

    @Override
    public void restart() {
        monitor.restart();
        clockDisagrees = false;
    }

    @Override
    public void declareSaved(StateSections sections) {
        super.declareSaved(sections);
        sections.add("monitor", monitor::transfer).add("clock", image -> clockDisagrees = image.flag(clockDisagrees));
    }

    /** A time beyond the clock's data sheet may be spoofed, so it is reported and not used. */
    private void correlateClock(double tagS, double fixS) {
        double missS = clock.offer(tagS, tagS - fixS, TIME_SIGMA_S);
        if (missS != 0 && !clockDisagrees) {
            events.report(EventKind.CLOCK_DISAGREES, Subject.GNSS, missS);
        }
        clockDisagrees = missS != 0;
    }

    private boolean isOverdue() {
        return monitor.state() == GnssMonitor.State.OVERDUE;
    }

    private Measurement along(int axis, Measurement out) {
        out.byPosition(toFixed.row(axis, out.vector()));
        return settings.correlatedM() > 0 ? out.byParameter(axis, 1) : out;
    }
}
