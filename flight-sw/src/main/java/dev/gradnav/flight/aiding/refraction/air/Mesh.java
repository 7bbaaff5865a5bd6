package dev.gradnav.flight.aiding.refraction.air;

import dev.gradnav.flight.math.Vector3;
import java.util.stream.IntStream;

/**
 * Nodes that cover the globe about evenly, in rows of latitude, with bilinear weights between them. Its accessors
 * describe the place last located.
 */
public final class Mesh {
    /** The nodes around a place. Near a pole, two of them are the same one. */
    public static final int CORNERS = 4;

    static final int ROWS = 13;
    static final double SPACING_RAD = Math.PI / (ROWS - 1);

    private static final int[] COLUMNS = IntStream.range(0, ROWS)
            .map(row -> (int) Math.max(1, Math.round(2 * (ROWS - 1) * Math.cos(latitudeRad(row)))))
            .toArray();
    /** A node's number is its row times this, plus its column. */
    private static final int ROW_STRIDE = 2 * ROWS;

    private final int[] nodes = new int[CORNERS];
    private final double[] weights = new double[CORNERS];

    public void locate(double latitudeRad, double longitudeRad) {
        double north = Math.max(0, Math.min(ROWS - 1, (latitudeRad + Math.PI / 2) / SPACING_RAD));
        int south = Math.min(ROWS - 2, (int) north);
        for (int corner = 0; corner < CORNERS; corner++) {
            int row = south + corner / 2;
            double east = longitudeRad / (2 * Math.PI) * COLUMNS[row];
            int column = (int) Math.floor(east) + corner % 2;
            nodes[corner] = row * ROW_STRIDE + Math.floorMod(column, COLUMNS[row]);
            weights[corner] = (1 - Math.abs(north - row)) * (1 - Math.abs(east - column));
        }
    }

    public int node(int corner) {
        return nodes[corner];
    }

    double weight(int corner) {
        return weights[corner];
    }

    boolean hasCorner(int node) {
        return nodes[0] == node || nodes[1] == node || nodes[2] == node || nodes[3] == node;
    }

    /** How far a node lies along a direction in Earth-fixed axes, on a globe of unit radius. */
    static double along(int node, Vector3 direction) {
        double latitude = latitudeRad(node / ROW_STRIDE);
        double longitude = 2 * Math.PI * (node % ROW_STRIDE) / COLUMNS[node / ROW_STRIDE];
        return Math.cos(latitude) * (direction.x() * Math.cos(longitude) + direction.y() * Math.sin(longitude))
                + Math.sin(latitude) * direction.z();
    }

    private static double latitudeRad(int row) {
        return row * SPACING_RAD - Math.PI / 2;
    }
}
