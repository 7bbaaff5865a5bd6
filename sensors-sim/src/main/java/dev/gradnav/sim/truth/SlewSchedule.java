package dev.gradnav.sim.truth;

import dev.gradnav.flight.packet.CucTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The slews of one run. Each starts from where the one before it left the body. Immutable. */
public final class SlewSchedule {
    private static final int MAX_SLEWS = 100_000;
    private static final int STEPS_PER_SLEW = 32;

    private record Leg(Slew slew, Rotation before) {
        Rotation turnAt(double elapsedS) {
            return before.applyTo(slew.turnAt(elapsedS));
        }
    }

    private final NavigableMap<Double, Leg> legs = new TreeMap<>();

    /**
     * Lays out slews over a run.
     *
     * @throws IllegalArgumentException if two overlap, one begins after the run, or there are too many
     */
    public SlewSchedule(List<Slew> slews, double durationS) {
        List<Slew> single = new ArrayList<>();
        for (Slew slew : slews) {
            if (slew.atS() >= durationS) {
                throw new IllegalArgumentException(
                        "the slew at " + seconds(slew) + " begins after the run; move it, or lengthen the run");
            }
            slew.occurrences(durationS).limit(MAX_SLEWS + 1L).forEach(single::add);
            if (single.size() > MAX_SLEWS) {
                throw new IllegalArgumentException(
                        "the run has more than " + MAX_SLEWS + " slews; repeat them less often");
            }
        }
        single.sort(Comparator.comparingDouble(Slew::atS));
        Rotation turn = Rotation.IDENTITY;
        double freeS = 0;
        for (Slew slew : single) {
            if (slew.atS() < freeS - CucTime.RESOLUTION_S) {
                throw new IllegalArgumentException("the slew at " + seconds(slew)
                        + " begins before the one at "
                        + seconds(legs.lastEntry().getValue().slew())
                        + " has ended; move one of them");
            }
            legs.put(slew.atS(), new Leg(slew, turn));
            freeS = slew.atS() + slew.forS();
            Rotation after = turn.applyTo(slew.turnAt(Double.POSITIVE_INFINITY));
            turn = new Rotation(after.getQ0(), after.getQ1(), after.getQ2(), after.getQ3(), true);
        }
    }

    public boolean isEmpty() {
        return legs.isEmpty();
    }

    /** The rotation from the body's axes to those that it would have with no slew, at a time from the start. */
    public Rotation turnAt(double elapsedS) {
        Map.Entry<Double, Leg> leg = legs.floorEntry(elapsedS);
        return leg == null ? Rotation.IDENTITY : leg.getValue().turnAt(elapsedS);
    }

    /** Whether the slews never move a direction of the body by as much as an angle. */
    public boolean keepsWithin(Vector3D direction, double angleRad) {
        return legs.values().stream()
                .allMatch(leg -> IntStream.rangeClosed(1, STEPS_PER_SLEW)
                        .mapToObj(
                                step -> leg.turnAt(leg.slew().atS() + leg.slew().forS() * step / STEPS_PER_SLEW))
                        .allMatch(turn -> Vector3D.angle(direction, turn.applyTo(direction)) < angleRad));
    }

    private static String seconds(Slew slew) {
        return BigDecimal.valueOf(slew.atS()).stripTrailingZeros().toPlainString() + " s";
    }
}
