package dev.gradnav.sim.truth;

import dev.gradnav.flight.gravity.GravityModel;
import java.util.List;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;

/**
 * What acts on the true satellite.
 *
 * @param gravity already cut to the degree to use
 * @param dragAreaM2 zero for a drag-free satellite
 */
public record Forces(
        GravityModel gravity,
        double massKg,
        double dragAreaM2,
        double dragCoefficient,
        NRLMSISE00InputParameters spaceWeather,
        boolean sunAndMoon,
        List<Disturbance> disturbances,
        Sunlight sunlight) {
    /**
     * The pressure of sunlight on a sphere.
     *
     * @param coefficient 1 for a black body
     */
    public record Sunlight(double areaM2, double coefficient) {
        public static final Sunlight NONE = new Sunlight(0, 0);
    }

    /** With no pressure of sunlight. */
    public Forces(
            GravityModel gravity,
            double massKg,
            double dragAreaM2,
            double dragCoefficient,
            NRLMSISE00InputParameters spaceWeather,
            boolean sunAndMoon,
            List<Disturbance> disturbances) {
        this(gravity, massKg, dragAreaM2, dragCoefficient, spaceWeather, sunAndMoon, disturbances, Sunlight.NONE);
    }
}
