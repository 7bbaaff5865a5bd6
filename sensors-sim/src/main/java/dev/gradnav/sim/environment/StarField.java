package dev.gradnav.sim.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/** A catalogue that finds the stars in a cone quickly. Immutable. */
public final class StarField {
    /** The stars are filed in a grid of cubes around the unit sphere, with this many along each axis. */
    private static final int CELLS = 12;

    /** The directions whose cosine with a unit vector lies between two values. */
    public record Band(Vector3D pole, double least, double most) {
        private boolean holds(double[] xyz, int at) {
            double cosine = xyz[at] * pole.getX() + xyz[at + 1] * pole.getY() + xyz[at + 2] * pole.getZ();
            return Math.abs(2 * cosine - least - most) <= most - least;
        }
    }

    private final List<Star> stars;

    /** For each cube, indices into {@link #stars}. */
    private final int[][] cells = new int[CELLS * CELLS * CELLS][0];

    /** Their x, y and z in a row, which is far kinder to the cache than following each star. */
    private final double[][] directions = new double[cells.length][0];

    /** Takes the stars brightest first. */
    public StarField(List<Star> stars) {
        this.stars = List.copyOf(stars);
        int[] counts = new int[cells.length];
        stars.forEach(star -> counts[cell(star.direction())]++);
        Arrays.setAll(cells, cell -> new int[counts[cell]]);
        for (int i = 0; i < size(); i++) {
            int cell = cell(this.stars.get(i).direction());
            cells[cell][--counts[cell]] = i;
        }
        Arrays.setAll(directions, cell -> coordinates(cells[cell]));
    }

    public int size() {
        return stars.size();
    }

    /** The stars within an angle of a unit vector, brightest first. */
    public List<Star> within(Vector3D axis, double angleRad) {
        return within(axis, angleRad, new Band(axis, -2, 2));
    }

    /** Those of them that lie in a band. */
    public List<Star> within(Vector3D axis, double angleRad, Band band) {
        Band cone = new Band(axis, FastMath.cos(angleRad), 2);
        List<Integer> found = new ArrayList<>();
        // No star of the cone is further from its axis, in any coordinate, than the angle.
        for (int x = slice(axis.getX() - angleRad); x <= slice(axis.getX() + angleRad); x++) {
            for (int y = slice(axis.getY() - angleRad); y <= slice(axis.getY() + angleRad); y++) {
                for (int z = slice(axis.getZ() - angleRad); z <= slice(axis.getZ() + angleRad); z++) {
                    collect(cell(x, y, z), cone, band, found);
                }
            }
        }
        Collections.sort(found);
        Star[] brightestFirst = new Star[found.size()];
        Arrays.setAll(brightestFirst, i -> stars.get(found.get(i)));
        return List.of(brightestFirst);
    }

    private void collect(int cell, Band cone, Band band, List<Integer> found) {
        double[] xyz = directions[cell];
        for (int at = 0; at < xyz.length; at += 3) {
            if (band.holds(xyz, at) && cone.holds(xyz, at)) {
                found.add(cells[cell][at / 3]);
            }
        }
    }

    private double[] coordinates(int[] indices) {
        double[] xyz = new double[3 * indices.length];
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(stars.get(indices[i]).direction().toArray(), 0, xyz, 3 * i, 3);
        }
        return xyz;
    }

    private static int cell(Vector3D direction) {
        return cell(slice(direction.getX()), slice(direction.getY()), slice(direction.getZ()));
    }

    private static int cell(int x, int y, int z) {
        return (x * CELLS + y) * CELLS + z;
    }

    private static int slice(double coordinate) {
        return Math.max(0, Math.min(CELLS - 1, (int) ((coordinate + 1) * (CELLS / 2.0))));
    }
}
