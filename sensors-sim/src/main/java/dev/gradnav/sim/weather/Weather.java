package dev.gradnav.sim.weather;

import java.util.List;
import java.util.SortedMap;

/**
 * The refraction angles over the globe as time passes. The first and the last field stand for the times beyond them.
 */
public final class Weather {
    private final double[] timesS;
    private final List<TracedField> fields;

    /** Takes one field or more, by their GPS times. */
    public Weather(SortedMap<Double, TracedField> fields) {
        timesS = fields.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        this.fields = List.copyOf(fields.values());
    }

    public double[] timesS() {
        return timesS.clone();
    }

    public double firstS() {
        return timesS[0];
    }

    public double lastS() {
        return timesS[timesS.length - 1];
    }

    public List<TracedField> fields() {
        return fields;
    }

    /** The profile over a place, on a sphere of the Earth's mean radius. */
    public AngleProfile over(double timeS, double latitudeDeg, double longitudeDeg) {
        int before = Math.max(0, TracedField.floor(timesS, timeS));
        AngleProfile earlier = fields.get(before).over(latitudeDeg, longitudeDeg);
        return timeS <= timesS[before] || timeS >= lastS()
                ? earlier
                : earlier.towards(
                        fields.get(before + 1).over(latitudeDeg, longitudeDeg),
                        (timeS - timesS[before]) / (timesS[before + 1] - timesS[before]));
    }
}
