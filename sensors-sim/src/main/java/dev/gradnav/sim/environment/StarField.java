package dev.gradnav.sim.environment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/** A catalogue that finds the stars in a cone quickly. Immutable. */
public final class StarField {
    private final List<Star> stars;

    /** Indices into {@link #stars}, from south to north, and each one's direction. */
    private final int[] northward;

    private final double[] x;
    private final double[] y;
    private final double[] z;

    /** Takes the stars brightest first. */
    public StarField(List<Star> stars) {
        this.stars = List.copyOf(stars);
        northward = IntStream.range(0, stars.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> stars.get(i).direction().getZ()))
                .mapToInt(Integer::intValue)
                .toArray();
        x = coordinate(Vector3D::getX);
        y = coordinate(Vector3D::getY);
        z = coordinate(Vector3D::getZ);
    }

    public int size() {
        return stars.size();
    }

    /** The stars within an angle of a unit vector, brightest first. */
    public List<Star> within(Vector3D axis, double angleRad) {
        double south = FastMath.sin(Math.max(-Math.PI / 2, axis.getDelta() - angleRad));
        double north = FastMath.sin(Math.min(Math.PI / 2, axis.getDelta() + angleRad));
        double cosine = FastMath.cos(angleRad);
        int first = Arrays.binarySearch(z, Math.nextDown(south));
        IntStream.Builder found = IntStream.builder();
        for (int i = first < 0 ? -first - 1 : first; i < z.length && z[i] <= north; i++) {
            if (x[i] * axis.getX() + y[i] * axis.getY() + z[i] * axis.getZ() >= cosine) {
                found.add(northward[i]);
            }
        }
        return found.build().sorted().mapToObj(stars::get).toList();
    }

    private double[] coordinate(ToDoubleFunction<Vector3D> which) {
        return Arrays.stream(northward)
                .mapToDouble(i -> which.applyAsDouble(stars.get(i).direction()))
                .toArray();
    }
}
