package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.BurnSearch;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.health.SensorStatus;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Upload;
import java.util.List;

/** The cameras' health, and what their stars say of the orbit. */
final class RefractionHealth implements SourceMonitor {
    /** A height offset at the limb takes an along-track error about four times as large. */
    private static final double POSITION_PER_OFFSET = 4;

    /** An estimate that is older than this has missed more good measurements than bad ones. */
    private static final double LONGEST_UNDO_S = 3600;

    private final BurnSearch search;
    private final RefractionMonitor stars;
    private final SensorStatus status;
    private final List<SensorStatus> sensors;
    private final boolean hasCamera;
    private final OrbitFilter.Snapshot beforeSuspicion;
    private boolean undoable;

    RefractionHealth(AidingContext context) {
        Upload upload = context.upload();

        search = context.filter().burnSearch();
        stars = new RefractionMonitor(upload);
        status = new SensorStatus(Subject.REFRACTION, upload.sensors().refractionPeriodS(), upload, context.events());
        sensors = List.of(status);
        hasCamera = upload.sensors().cameras() > 0;
        beforeSuspicion = context.filter().snapshot();
    }

    RefractionMonitor stars() {
        return stars;
    }

    /** The cameras share one sequence count, which therefore says nothing of any one's time tags. */
    void arrived(Packet packet, Verdict verdict) {
        status.heard(packet, verdict);
    }

    /** By the time that the stars are set aside, the first bad ones have pulled the estimate towards their offset. */
    void undoSuspectStars(double nowS, Control control) {
        if (stars.takeOffsetWent()) {
            search.forgetMeasurements();
        }
        if (stars.quiet()) {
            beforeSuspicion.take();
            undoable = true;
        } else if (stars.excludes() && undoable && control == Control.ACCEPT) {
            if (nowS - beforeSuspicion.timeS() < LONGEST_UNDO_S) {
                beforeSuspicion.restore(nowS);
            }
            undoable = false;
        }
    }

    @Override
    public List<SensorStatus> sensors() {
        return sensors;
    }

    @Override
    public void review(double nowS, Consensus consensus) {
        if (consensus.clearsOrbit()) {
            stars.clearOrbitOffset();
        }
        if (hasCamera) {
            status.judge(stars.health(), nowS);
        }
    }

    @Override
    public boolean delivers() {
        return hasCamera && status.health().delivers();
    }

    @Override
    public boolean confirmsOrbit(double nowS) {
        return stars.confirmsOrbit(nowS);
    }

    @Override
    public Finding finding(Plane plane, double nowS) {
        if (plane == Plane.CROSS_TRACK) {
            return Finding.NONE;
        }
        if (stars.blamesOrbit()) {
            return Finding.DIVERGED;
        }
        return stars.overdue(nowS) ? Finding.EXCLUDED_TOO_LONG : stars.excludes() ? Finding.EXCLUDED : Finding.NONE;
    }

    @Override
    public double orbitErrorM() {
        return POSITION_PER_OFFSET * stars.orbitOffsetM();
    }

    @Override
    public boolean timedOut() {
        return stars.state() == RefractionMonitor.State.ADOPTING;
    }

    @Override
    public boolean verified() {
        return stars.verified();
    }

    @Override
    public void readmit(Plane plane) {
        if (plane == Plane.IN_PLANE) {
            stars.startAfresh();
        }
    }

    @Override
    public void estimateReset() {
        undoable = false;
    }

    @Override
    public void restart() {
        stars.trustOffset();
    }

    void declareSaved(StateSections sections) {
        sections.add("stars", stars::transfer)
                .add("cameras", status::transfer)
                .add("undo", Estimate.VERSION, beforeSuspicion.savedBytes() + Integer.BYTES, image -> {
                    beforeSuspicion.transfer(image);
                    undoable = image.flag(undoable);
                });
    }
}
