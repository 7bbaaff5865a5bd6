package dev.gradnav.flight.navigator;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.aiding.SourceMonitor.Consensus;
import dev.gradnav.flight.aiding.SourceMonitor.Finding;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Verdict;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A navigator's aiding sources, the operator's setting for each, and what their evidence adds up to. */
final class Sources {
    private static final List<Control> CONTROLS = List.of(Control.values());

    /** One source. It is planned if the flight was meant to use it, as any is that not every flight has. */
    static final class Entry {
        final String name;
        final AidingSource source;
        final SourceMonitor monitor;
        final boolean planned;
        final boolean canBeSpoofed;
        Control control;

        Entry(AidingPlan plan, AidingContext context) {
            name = plan.name();
            source = plan.start(context);
            canBeSpoofed = plan.canBeSpoofed();
            monitor = source.monitor();
            planned = !HealthPacket.holds(source.type())
                    || context.upload().filter().measurements().contains(source.type());
            control = planned ? Control.ACCEPT : Control.INHIBIT;
        }

        boolean inUse() {
            return control == Control.FORCE || (control == Control.ACCEPT && monitor.delivers());
        }

        boolean looksWrong() {
            return health() == SensorHealth.SUSPECT || health() == SensorHealth.FAILED;
        }

        /** That of its worst sensor. */
        SensorHealth health() {
            SensorHealth worst = SensorHealth.HEALTHY;
            for (int i = 0; i < monitor.sensors().size(); i++) {
                worst = worst.worse(monitor.sensors().get(i).health());
            }
            return worst;
        }
    }

    /** An array, since a loop over it allocates nothing. */
    final Entry[] all;

    Sources(List<AidingPlan> plans, AidingContext context) {
        all = plans.stream().map(plan -> new Entry(plan, context)).toArray(Entry[]::new);
    }

    /** The source that a packet is for, if any is. */
    @Nullable
    AidingSource taking(Packet packet) {
        for (Entry entry : all) {
            if (entry.source.takes(packet)) {
                return entry.source;
            }
        }
        return null;
    }

    /** Obeys a {@link ControlPacket}. */
    Verdict control(Packet command) {
        Verdict verdict = Verdict.NOT_PERMITTED;
        for (Entry entry : all) {
            if (entry.source.type().ordinal() == command.getInt(ControlPacket.TYPE)) {
                entry.control = CONTROLS.get(command.getInt(ControlPacket.CONTROL));
                verdict = Verdict.ACCEPTED;
            }
        }
        return verdict;
    }

    /** Brings each sensor's health up to date, once a frame. */
    void review(double nowS) {
        boolean clock = false;
        boolean confirmed = false;
        boolean given = false;
        for (Entry entry : all) {
            clock |= entry.monitor.suspectsClock(nowS);
            confirmed |= entry.monitor.confirmsOrbit(nowS);
            given |= entry.canBeSpoofed && entry.inUse() && entry.health() == SensorHealth.HEALTHY;
        }
        Consensus consensus = clock
                ? Consensus.CLOCK_SUSPECT
                : given ? Consensus.ORBIT_GIVEN : confirmed ? Consensus.ORBIT_CONFIRMED : Consensus.NONE;
        for (Entry entry : all) {
            entry.monitor.review(nowS, consensus);
        }
    }

    /** Whether a part of the orbit has diverged. Two sources that are against it together count as one that is sure. */
    boolean diverged(Plane plane, double nowS) {
        boolean proven = false;
        boolean suspect = false;
        boolean excluded = false;
        for (Entry entry : all) {
            Finding finding = entry.monitor.finding(plane, nowS);
            proven |= finding == Finding.DIVERGED || (finding == Finding.EXCLUDED_TOO_LONG && !anyInUseBut(entry));
            suspect |= finding == Finding.ORBIT_SUSPECT;
            excluded |= finding == Finding.EXCLUDED || finding == Finding.EXCLUDED_TOO_LONG;
        }
        return proven || (suspect && excluded);
    }

    /** The largest error of the orbit that a source has measured. */
    double orbitErrorM() {
        double largest = 0;
        for (Entry entry : all) {
            largest = Math.max(largest, entry.monitor.orbitErrorM());
        }
        return largest;
    }

    /** Whether any source's monitor passes a test, which must capture nothing if it is not to allocate. */
    boolean any(Predicate<SourceMonitor> test) {
        for (Entry entry : all) {
            if (test.test(entry.monitor)) {
                return true;
            }
        }
        return false;
    }

    boolean anyInUse() {
        return anyInUseBut(null);
    }

    /** Whether a source that was planned, or has been told to be used, is missing or unsound, or any has doubts. */
    boolean degraded(double nowS) {
        boolean degraded = false;
        for (Entry entry : all) {
            degraded |= entry.monitor.hasDoubts(nowS)
                    || (entry.control == Control.INHIBIT ? entry.planned : entry.health() != SensorHealth.HEALTHY);
        }
        return degraded;
    }

    /** Whether a source in use has data that look wrong, as against none, or has doubts of the orbit. */
    boolean suspect(double nowS) {
        boolean suspect = false;
        for (Entry entry : all) {
            suspect |= entry.control != Control.INHIBIT && (entry.looksWrong() || entry.monitor.hasDoubts(nowS));
        }
        return suspect;
    }

    /**
     * Whether a sensor or a clock may have spoilt the evidence for a burn. Data that can be spoofed are no part of
     * that.
     */
    boolean sensorSuspect(double nowS) {
        boolean suspect = false;
        for (Entry entry : all) {
            suspect |= entry.control != Control.INHIBIT
                    && !entry.canBeSpoofed
                    && (entry.looksWrong() || entry.monitor.suspectsSensor(nowS) || entry.monitor.suspectsClock(nowS));
        }
        return suspect;
    }

    void burnAdopted(Plane plane) {
        readmit(plane);
        for (Entry entry : all) {
            entry.monitor.burnAdopted();
        }
    }

    void readmit(Plane plane) {
        for (Entry entry : all) {
            entry.monitor.readmit(plane);
        }
    }

    void estimateReset() {
        for (Entry entry : all) {
            entry.monitor.estimateReset();
        }
    }

    /** Drops all that rested on an estimate that has been replaced. */
    void readmitAll() {
        readmit(Plane.IN_PLANE);
        readmit(Plane.CROSS_TRACK);
        estimateReset();
    }

    /** Whoever restarts the filter answers for the clocks, and for any offset that was adopted. */
    void restart() {
        readmitAll();
        for (Entry entry : all) {
            entry.monitor.restart();
        }
    }

    void declareSaved(StateSections sections) {
        for (Entry entry : all) {
            StateSections own = sections.under(entry.name);
            own.add("control", image -> entry.control = image.choice(entry.control, CONTROLS));
            entry.source.declareSaved(own);
        }
    }

    private boolean anyInUseBut(@Nullable Entry other) {
        boolean any = false;
        for (Entry entry : all) {
            any |= entry != other && entry.inUse();
        }
        return any;
    }
}
