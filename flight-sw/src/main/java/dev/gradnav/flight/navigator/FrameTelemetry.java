package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.Controls;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.Innovations;
import dev.gradnav.flight.health.HealthMonitor;
import dev.gradnav.flight.packet.AckPacket;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.Verdict;
import java.util.List;

/** Writes the packets that the navigator publishes. */
final class FrameTelemetry {
    private static final List<MeasurementType> TYPES = List.of(MeasurementType.values());

    private final PacketSink sink;
    private final Packet packet = new Packet();

    FrameTelemetry(PacketSink sink) {
        this.sink = sink;
    }

    void solution(long frame, Estimate estimate, Mode mode, Shedding shed) {
        packet.begin(SolutionPacket.LAYOUT, estimate.state().timeS())
                .set(SolutionPacket.FRAME, (double) frame)
                .set(SolutionPacket.MODE, mode)
                .set(SolutionPacket.SHED, shed);
        for (int axis = 0; axis < 3; axis++) {
            packet.set(
                    SolutionPacket.POSITION, axis, estimate.state().position().get(axis));
            packet.set(
                    SolutionPacket.VELOCITY, axis, estimate.state().velocity().get(axis));
        }
        for (int row = 0; row < Estimate.ORBIT; row++) {
            for (int column = 0; column <= row; column++) {
                packet.set(
                        SolutionPacket.COVARIANCE,
                        SolutionPacket.covarianceIndex(row, column),
                        estimate.covariance(row, column));
            }
        }
        sink.accept(packet);
    }

    void health(Innovations innovations, Controls controls, HealthMonitor health, int starsSeen) {
        packet.begin(HealthPacket.LAYOUT, innovations.packet().timeS()).set(HealthPacket.STARS_SEEN, starsSeen);
        for (int i = 0; i < TYPES.size(); i++) {
            MeasurementType type = TYPES.get(i);
            packet.set(HealthPacket.USED, i, innovations.used(type))
                    .set(HealthPacket.REJECTED, i, innovations.rejected(type))
                    .set(HealthPacket.CONTROLS, i, controls.of(type).ordinal());
        }
        for (int sensor = 0; sensor < HealthMonitor.SENSORS.size(); sensor++) {
            packet.set(HealthPacket.SENSORS, sensor, health.of(sensor).ordinal());
        }
        sink.accept(packet);
        if (innovations.packet().entries() > 0) {
            sink.accept(innovations.packet());
        }
    }

    void air(Packet sightings) {
        if (sightings.entries() > 0) {
            sink.accept(sightings);
        }
    }

    void acknowledge(Packet command, Verdict verdict, double timeS) {
        sink.accept(packet.begin(AckPacket.LAYOUT, timeS)
                .set(AckPacket.APID, command.apid())
                .set(AckPacket.COUNT, command.sequenceCount())
                .set(AckPacket.VERDICT, verdict));
    }
}
