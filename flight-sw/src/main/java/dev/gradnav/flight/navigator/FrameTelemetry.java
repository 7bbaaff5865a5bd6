package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.Channels;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.Innovations;
import dev.gradnav.flight.filter.OnboardClock;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.PublishedOrbit;
import dev.gradnav.flight.health.SensorStatus;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.SourcePacket;
import dev.gradnav.flight.packet.VehiclePacket;
import java.util.List;

/** Writes the packets that the navigator publishes. */
final class FrameTelemetry {

    private final PacketSink sink;
    private final Packet packet = new Packet();
    private final Packet others = new Packet();

    FrameTelemetry(PacketSink sink) {
        this.sink = sink;
    }

    void solution(long frame, PublishedOrbit orbit, Mode mode, Shedding shed) {
        packet.begin(SolutionPacket.LAYOUT, orbit.state().timeS())
                .set(SolutionPacket.FRAME, (double) frame)
                .set(SolutionPacket.MODE, mode)
                .set(SolutionPacket.SHED, shed);
        for (int axis = 0; axis < 3; axis++) {
            packet.set(SolutionPacket.POSITION, axis, orbit.state().position().get(axis));
            packet.set(SolutionPacket.VELOCITY, axis, orbit.state().velocity().get(axis));
        }
        for (int row = 0; row < Estimate.ORBIT; row++) {
            for (int column = 0; column <= row; column++) {
                packet.set(
                        SolutionPacket.COVARIANCE,
                        SolutionPacket.covarianceIndex(row, column),
                        orbit.covariance()[row][column]);
            }
        }
        sink.accept(packet);
    }

    /** Publishes the estimates of the clock and of the radiation pressure, if there are any. */
    void vehicle(double timeS, OrbitFilter filter) {
        OnboardClock clock = filter.clock();
        if (!clock.isEstimated() && filter.radiationSigma() == 0) {
            return;
        }
        packet.begin(VehiclePacket.LAYOUT, timeS)
                .set(VehiclePacket.RADIATION, 0, filter.radiationCoefficient())
                .set(VehiclePacket.RADIATION, 1, filter.radiationSigma());
        if (clock.isEstimated()) {
            Estimate estimate = filter.estimate();
            packet.set(VehiclePacket.CLOCK_OFFSET, 0, clock.offsetS())
                    .set(VehiclePacket.CLOCK_OFFSET, 1, Math.sqrt(estimate.covariance(clock.state(), clock.state())))
                    .set(VehiclePacket.CLOCK_RATE, 0, 1e6 * clock.rate())
                    .set(
                            VehiclePacket.CLOCK_RATE,
                            1,
                            1e6 * Math.sqrt(estimate.covariance(clock.state() + 1, clock.state() + 1)));
        }
        sink.accept(packet);
    }

    /** Publishes what the filter did with each source's measurements. */
    void health(Innovations innovations, Sources sources) {
        double timeS = innovations.packet().timeS();
        packet.begin(HealthPacket.LAYOUT, timeS);
        others.begin(SourcePacket.LAYOUT, timeS);
        for (Sources.Entry entry : sources.all) {
            if (HealthPacket.holds(entry.source.type())) {
                putInHealth(entry, innovations);
            } else {
                putInOthers(entry, innovations);
            }
        }
        sink.accept(packet);
        if (others.entries() > 0) {
            sink.accept(others);
        }
        if (innovations.packet().entries() > 0) {
            sink.accept(innovations.packet());
        }
    }

    private void putInHealth(Sources.Entry entry, Innovations innovations) {
        int place = entry.source.type().ordinal();
        packet.set(HealthPacket.USED, place, innovations.used(entry.source.channels()))
                .set(HealthPacket.REJECTED, place, innovations.rejected(entry.source.channels()))
                .set(HealthPacket.CONTROLS, place, entry.control.ordinal());
        List<SensorStatus> sensors = entry.monitor.sensors();
        for (int i = 0; i < sensors.size(); i++) {
            packet.set(
                    HealthPacket.SENSORS,
                    HealthPacket.SUBJECTS.indexOf(sensors.get(i).subject()),
                    sensors.get(i).health().ordinal());
        }
        entry.source.describe(packet);
    }

    private void putInOthers(Sources.Entry entry, Innovations innovations) {
        int place = others.addEntry();
        Channels channels = entry.source.channels();
        others.set(place, SourcePacket.TYPE, 0, entry.source.type().ordinal())
                .set(place, SourcePacket.CHANNELS, 0, channels.count())
                .set(place, SourcePacket.USED, 0, innovations.used(channels))
                .set(place, SourcePacket.REJECTED, 0, innovations.rejected(channels))
                .set(place, SourcePacket.CONTROL, 0, entry.control.ordinal())
                .set(place, SourcePacket.HEALTH, 0, entry.health().ordinal());
    }
}
