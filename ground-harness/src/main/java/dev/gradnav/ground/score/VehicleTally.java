package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.BurnEstimatePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.VehiclePacket;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the flight software's latest estimate of each burn, of its clock and of the radiation pressure. */
final class VehicleTally {
    private final double startS;
    private final Map<Long, Summary.Burn> burns = new LinkedHashMap<>();
    private final Map<String, Summary.Estimated> estimates = new LinkedHashMap<>();

    VehicleTally(double startS) {
        this.startS = startS;
    }

    void add(Packet packet) {
        if (packet.is(BurnEstimatePacket.LAYOUT)) {
            burns.put(
                    packet.getLong(BurnEstimatePacket.NUMBER),
                    new Summary.Burn(
                            packet.getInt(BurnEstimatePacket.ANNOUNCED) != 0,
                            packet.get(BurnEstimatePacket.START) - startS,
                            packet.get(BurnEstimatePacket.DURATION),
                            list(packet, BurnEstimatePacket.DELTA_V),
                            list(packet, BurnEstimatePacket.SIGMA)));
        } else if (packet.is(VehiclePacket.LAYOUT)) {
            VehiclePacket.LAYOUT.fields().stream()
                    .filter(field -> packet.get(field, 1) > 0)
                    .forEach(field -> estimates.put(
                            field.name(), new Summary.Estimated(packet.get(field, 0), packet.get(field, 1))));
        }
    }

    List<Summary.Burn> burns() {
        return List.copyOf(burns.values());
    }

    Map<String, Summary.Estimated> estimates() {
        return new LinkedHashMap<>(estimates);
    }

    private static List<Double> list(Packet packet, Field field) {
        return Arrays.stream(packet.values(0, field)).boxed().toList();
    }
}
