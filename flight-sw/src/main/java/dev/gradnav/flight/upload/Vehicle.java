package dev.gradnav.flight.upload;

import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.PacketCatalog;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the flight software is told of the spacecraft itself.
 *
 * @param latenciesS by APID, how long before its time tag a sensor took its reading
 * @param radiationM2Kg the area that faces the Sun, over the mass; zero for no radiation pressure
 * @param radiationCoefficient 1 for a black body, and up to 2 for a mirror
 * @param noiseFollowsDrag whether a filter that does not model the drag has process noise enough to cover it
 * @param accelerometerQuadratic one sigma of the accelerometers' quadratic term in s²/m, which limits the thrust that
 *     they can measure
 */
public record Vehicle(
        Clock clock,
        Map<Integer, Double> latenciesS,
        double radiationM2Kg,
        double radiationCoefficient,
        boolean noiseFollowsDrag,
        double accelerometerQuadratic) {
    /** That of a body of solar cells and foil. */
    public static final double USUAL_RADIATION_COEFFICIENT = 1.3;

    /** A perfect clock, no latency and no radiation pressure. */
    public static final Vehicle IDEAL =
            new Vehicle(new Clock(0, 0, 0), Map.of(), 0, USUAL_RADIATION_COEFFICIENT, false, 0);

    /**
     * The one-sigma sizes of the onboard clock's errors.
     *
     * @param offsetS at the schedule's start
     * @param rate as a fraction
     * @param rateWalk how far the rate wanders in one second, growing with the root of time
     */
    public record Clock(double offsetS, double rate, double rateWalk) {
        public Clock {
            if (!(offsetS >= 0 && rate >= 0 && rateWalk >= 0)) {
                throw new IllegalArgumentException("the sizes of a clock's errors must be zero or more");
            }
        }

        public boolean isPerfect() {
            return offsetS + rate + rateWalk == 0;
        }
    }

    public Vehicle {
        latenciesS = Collections.unmodifiableMap(new TreeMap<>(latenciesS));
        if (!(radiationM2Kg >= 0 && radiationCoefficient >= 0)
                || !latenciesS.entrySet().stream()
                        .allMatch(each ->
                                each.getKey() >= 0 && each.getKey() < PacketCatalog.APIDS && each.getValue() >= 0)) {
            throw new IllegalArgumentException(
                    "a vehicle needs real APIDs, and no negative latency, area or coefficient");
        }
    }

    public Vehicle withClock(Clock newClock) {
        return new Vehicle(
                newClock, latenciesS, radiationM2Kg, radiationCoefficient, noiseFollowsDrag, accelerometerQuadratic);
    }

    public Vehicle withLatency(Layout sensor, double latencyS) {
        Map<Integer, Double> more = new TreeMap<>(latenciesS);
        more.put(sensor.apid(), latencyS);
        return new Vehicle(clock, more, radiationM2Kg, radiationCoefficient, noiseFollowsDrag, accelerometerQuadratic);
    }

    public Vehicle withRadiation(double areaPerMassM2Kg, double coefficient) {
        return new Vehicle(clock, latenciesS, areaPerMassM2Kg, coefficient, noiseFollowsDrag, accelerometerQuadratic);
    }

    public Vehicle withNoiseFollowingDrag(boolean follows) {
        return new Vehicle(clock, latenciesS, radiationM2Kg, radiationCoefficient, follows, accelerometerQuadratic);
    }

    public Vehicle withAccelerometerQuadratic(double quadratic) {
        return new Vehicle(clock, latenciesS, radiationM2Kg, radiationCoefficient, noiseFollowsDrag, quadratic);
    }

    int savedBytes() {
        return 6 * Double.BYTES + 1 + latenciesS.size() * (Character.BYTES + Double.BYTES);
    }

    void save(ByteBuffer out) {
        out.putDouble(clock.offsetS()).putDouble(clock.rate()).putDouble(clock.rateWalk());
        out.putDouble(radiationM2Kg).putDouble(radiationCoefficient).put((byte) (noiseFollowsDrag ? 1 : 0));
        out.putDouble(accelerometerQuadratic);
        latenciesS.forEach(
                (apid, latencyS) -> out.putChar((char) apid.intValue()).putDouble(latencyS));
    }

    /** Takes all that is left of a buffer. */
    static Vehicle restore(ByteBuffer in) {
        Clock clock = new Clock(in.getDouble(), in.getDouble(), in.getDouble());
        double radiationM2Kg = in.getDouble();
        double coefficient = in.getDouble();
        boolean follows = in.get() != 0;
        double quadratic = in.getDouble();
        Map<Integer, Double> latenciesS = new TreeMap<>();
        while (in.hasRemaining()) {
            latenciesS.put((int) in.getChar(), in.getDouble());
        }
        return new Vehicle(clock, latenciesS, radiationM2Kg, coefficient, follows, quadratic);
    }
}
