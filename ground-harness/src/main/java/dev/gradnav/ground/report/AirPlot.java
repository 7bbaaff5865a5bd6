package dev.gradnav.ground.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.AirPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.weather.Weather;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The series behind the report's map and its chart of the air, thinned to a fixed size. */
final class AirPlot {
    private static final int MAX_SIGHTINGS = 6000;
    private static final double TRACK_STEP_S = 59;

    /** More than about two days of track would only paint the map over. */
    private static final int MAX_TRACK_POINTS = 3000;

    private record Sighting(
            double timeS, double latitudeDeg, double longitudeDeg, double angleRad, double tableM, double departureM) {}

    private final World world;
    private final double startS;
    private final Series series = new Series(Json.MAPPER.createObjectNode());
    private List<Sighting> kept = new ArrayList<>();
    private long seen;
    private long stride = 1;
    private int trackPoints;
    private double trackedToS = Double.NEGATIVE_INFINITY;

    AirPlot(World world, double startS) {
        this.world = world;
        this.startS = startS;
    }

    /** Takes an {@link AirPacket}. */
    void add(Packet air) {
        for (int entry = 0; entry < air.entries(); entry++) {
            if (seen++ % stride == 0) {
                kept.add(new Sighting(
                        air.timeS(),
                        air.get(entry, AirPacket.LATITUDE, 0),
                        air.get(entry, AirPacket.LONGITUDE, 0),
                        air.get(entry, AirPacket.ANGLE, 0),
                        air.get(entry, AirPacket.HEIGHT, 0),
                        air.get(entry, AirPacket.DEPARTURE, 0)));
            }
            if (kept.size() == MAX_SIGHTINGS) {
                kept = new ArrayList<>(IntStream.range(0, MAX_SIGHTINGS / 2)
                        .mapToObj(i -> kept.get(2 * i))
                        .toList());
                stride *= 2;
            }
        }
    }

    void add(Epoch epoch) {
        double timeS = epoch.frame().solution().timeS();
        if (timeS - trackedToS >= TRACK_STEP_S && trackPoints < MAX_TRACK_POINTS) {
            trackedToS = timeS;
            trackPoints++;
            Vector3D fixed = world.inertialToFixed(timeS)
                    .applyTo(epoch.state().estimate().getPosition());
            series.add("track_latitude", Math.toDegrees(fixed.getDelta()));
            series.add("track_longitude", Math.toDegrees(fixed.getAlpha()));
        }
    }

    /** Each series by name, as an array. The truth is the simulator's weather. */
    ObjectNode finish(Optional<Weather> truth) {
        for (Sighting sighting : kept) {
            series.addExact("time", sighting.timeS() - startS);
            series.add("latitude", sighting.latitudeDeg());
            series.add("longitude", sighting.longitudeDeg());
            series.addExact("estimated", Math.rint(sighting.departureM()));
            truth.ifPresent(weather -> series.addExact(
                    "true",
                    Math.rint(weather.over(sighting.timeS(), sighting.latitudeDeg(), sighting.longitudeDeg())
                                    .heightM(sighting.angleRad())
                            - sighting.tableM())));
        }
        return series.arrays();
    }
}
