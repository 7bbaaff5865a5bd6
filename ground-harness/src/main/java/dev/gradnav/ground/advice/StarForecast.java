package dev.gradnav.ground.advice;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.AttitudeKeys;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.sensor.Cameras;
import dev.gradnav.sim.truth.Mission;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What the cameras will see in a mission's first revolution, and why a camera sees nothing. */
public final class StarForecast {
    private static final int AZIMUTH_STEP_DEG = 30;
    private static final Map<Key<?>, String> GLARE = Map.of(
            SkyKeys.SUNLIT_LIMB, "the limb that it faces is always sunlit",
            SkyKeys.SUN_EXCLUSION, "it always looks too near the Sun",
            SkyKeys.MOON_EXCLUSION, "it always looks too near the Moon");
    private static final List<Key<?>> GLARE_KEYS =
            List.of(SkyKeys.SUNLIT_LIMB, SkyKeys.SUN_EXCLUSION, SkyKeys.MOON_EXCLUSION);

    private final Scenario scenario;
    private final Cameras cameras;
    private final Mission mission;
    private final double untilS;
    private final Map<Double, Double> starsByAzimuth = new HashMap<>();

    public StarForecast(Scenario scenario, Cameras cameras, Mission mission) {
        this.scenario = scenario;
        this.cameras = cameras;
        this.mission = mission;
        untilS = Math.min(
                mission.trajectory().endS(),
                mission.startS() + Math.min(mission.orbitPeriodS(), scenario.get(Keys.DURATION)));
    }

    /** A camera in words, such as "camera 0 (azimuth 180 deg)". */
    public static String name(Scenario scenario, int camera) {
        return "camera " + camera + " (azimuth " + Decimals.exact(azimuthDeg(scenario, camera)) + " deg)";
    }

    public double starsPerOrbit(int camera) {
        return cameras.starsPerOrbit(mission, camera, untilS);
    }

    /** For a camera that will see no star: the cause, and the remedy. */
    public String explain(int camera) {
        if (cameras.without(GLARE_KEYS).starsPerOrbit(mission, camera, untilS) == 0) {
            boolean aimed = !AttitudeKeys.turns(scenario)
                    && !scenario.states(AttitudeKeys.OFFSET)
                    && !scenario.states(AttitudeKeys.CAMERA_MOUNTINGS);
            return "no star crosses the limb in its field. "
                    + (aimed
                            ? "Raise "
                            : "It turns with the body, so check that truth.attitude and "
                                    + AttitudeKeys.CAMERA_MOUNTINGS + " let it face the limb; or raise ")
                    + Keys.MAGNITUDE_LIMIT + " or " + Keys.FIELD_OF_VIEW + ", shorten " + Keys.REFRACTION.period()
                    + ", or lengthen the run.";
        }
        String cause = GLARE_KEYS.stream()
                .filter(key -> cameras.without(GLARE_KEYS.stream()
                                        .filter(other -> !other.equals(key))
                                        .toList())
                                .starsPerOrbit(mission, camera, untilS)
                        == 0)
                .map(key -> GLARE.get(key) + " (" + key + ")")
                .findFirst()
                .orElse("it is always blinded, by sunlit air, the Sun or the Moon in turn");
        return cause + ". " + remedy();
    }

    private String remedy() {
        double best = DoubleStream.iterate(0, azimuth -> azimuth < 360, azimuth -> azimuth + AZIMUTH_STEP_DEG)
                .boxed()
                .max(Comparator.comparingDouble(this::starsAt))
                .orElseThrow();
        return starsAt(best) > 0
                ? "A camera at azimuth " + Decimals.exact(best) + " deg would see about "
                        + Decimals.fixed(starsAt(best), 0) + " stars an orbit: put that in " + Keys.CAMERA_AZIMUTHS
                        + (scenario.states(AttitudeKeys.CAMERA_MOUNTINGS) ? ", in place of the mountings." : ".")
                : "No azimuth would see any: choose an orbit or a season"
                        + " with a darker limb, or fly on gradients alone.";
    }

    private double starsAt(double azimuthDeg) {
        return starsByAzimuth.computeIfAbsent(
                azimuthDeg, azimuth -> cameras.onlyAt(azimuth).starsPerOrbit(mission, 0, untilS));
    }

    private static double azimuthDeg(Scenario scenario, int camera) {
        return scenario.get(Keys.CAMERA_AZIMUTHS).get(camera);
    }
}
