package dev.gradnav.flight.aiding.gnss;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.Measurement;
import dev.gradnav.flight.aiding.SampledSource;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.gnss.GnssPacket;
import java.util.Set;

/**
 * The GNSS receiver in one navigator.
 *
 * <pre>z = R(t) r(t) + correlated error + white noise</pre>
 *
 * R turns inertial axes into Earth-fixed ones.
 */
final class GnssSource extends SampledSource {
    private final GnssSettings settings;
    private final GnssMonitor monitor;
    private final Vector3 missM = new Vector3();
    /** How long fixes may disagree with the orbit before they are believed. For ever, unless they are flown alone. */
    private final double timeoutS;

    private double disagreeingSinceS = Double.POSITIVE_INFINITY;
    private double timedOutMissM;

    GnssSource(AidingContext context, GnssSettings settings) {
        super(context, new Sensor(GnssSettings.NAME, MeasurementType.GNSS, Subject.GNSS, settings.periodS(), 3));
        this.settings = settings;
        monitor = new GnssMonitor(settings, context.upload().orbitPeriodS());
        timeoutS = context.upload().filter().measurements().equals(Set.of(MeasurementType.GNSS))
                ? TIMEOUT_ORBITS * context.upload().orbitPeriodS()
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean takes(Packet packet) {
        return packet.is(GnssPacket.LAYOUT);
    }

    /** A fix is used whole or not at all, since one that is wrong on one axis is wrong on the others too. */
    @Override
    protected void measure(Packet packet, Measurement out) {
        Matrix3 toFixed = out.toFixed();
        toFixed.apply(out.orbit().position(), missM).scale(-1);
        missM.addScaled(
                1,
                out.vector()
                        .set(
                                packet.get(GnssPacket.POSITION, 0),
                                packet.get(GnssPacket.POSITION, 1),
                                packet.get(GnssPacket.POSITION, 2)));
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            squares += along(axis, toFixed, out).test(missM.get(axis), settings.noiseM());
        }
        if (!monitor.accepts(packet.timeS(), missM.norm(), squares)) {
            out.withhold();
        }
        disagreeingSinceS =
                GnssMonitor.passes(squares) ? Double.POSITIVE_INFINITY : Math.min(disagreeingSinceS, packet.timeS());
        timedOutMissM = packet.timeS() - disagreeingSinceS > timeoutS ? missM.norm() : 0;
        for (int axis = 0; axis < 3; axis++) {
            along(axis, toFixed, out).offer(missM.get(axis), settings.noiseM());
        }
    }

    @Override
    protected SensorHealth healthOfData() {
        return monitor.health();
    }

    /**
     * Fixes that are set aside may be a spoof, so they are no evidence against the orbit. But with no other sensor
     * nothing else could ever show a burn, so then they are believed in the end.
     */
    @Override
    public Finding finding(Plane plane, double nowS) {
        return timedOutMissM > 0 ? Finding.EXCLUDED_TOO_LONG : Finding.NONE;
    }

    @Override
    public double orbitErrorM() {
        return timedOutMissM;
    }

    @Override
    public void readmit(Plane plane) {
        super.readmit(plane);
        if (timedOutMissM > 0) {
            restart();
        }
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
        disagreeingSinceS = Double.POSITIVE_INFINITY;
        timedOutMissM = 0;
    }

    @Override
    public void declareSaved(StateSections sections) {
        super.declareSaved(sections);
        sections.add("monitor", monitor::transfer).add("timeout", image -> {
            disagreeingSinceS = image.real(disagreeingSinceS);
            timedOutMissM = image.real(timedOutMissM);
        });
    }

    private Measurement along(int axis, Matrix3 toFixed, Measurement out) {
        out.byPosition(toFixed.row(axis, out.vector()));
        return settings.correlatedM() > 0 ? out.byParameter(axis, 1) : out;
    }
}
