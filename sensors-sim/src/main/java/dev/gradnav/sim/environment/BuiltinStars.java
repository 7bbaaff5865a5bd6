package dev.gradnav.sim.environment;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The built-in stars, from the Extended Hipparcos Compilation: J2000 positions to 1e-4 degrees, without proper motion.
 * The resource holds, brightest first, the Hipparcos number, the magnitude in hundredths, and right ascension and
 * declination in units of 1e-4 degrees.
 */
public final class BuiltinStars {
    public static final double FAINTEST_MAGNITUDE = 8;
    public static final String DESCRIPTION = "built-in XHIP (Hipparcos) catalogue";
    private static final String RESOURCE = "stars.bin";
    private static final int BYTES_PER_STAR = 14;
    private static final double UNITS_PER_MAGNITUDE = 100;
    private static final double UNITS_PER_DEGREE = 1e4;

    private BuiltinStars() {}

    /** The stars as bright as the limit or brighter, brightest first. */
    public static List<Star> load(double magnitudeLimit) {
        ByteBuffer in = ByteBuffer.wrap(Resources.read(RESOURCE));
        List<Star> stars = new ArrayList<>();
        while (in.hasRemaining()) {
            int number = in.getInt();
            double magnitude = in.getShort() / UNITS_PER_MAGNITUDE;
            if (magnitude > magnitudeLimit) {
                break;
            }
            stars.add(new Star(number, magnitude, new Vector3D(radians(in.getInt()), radians(in.getInt()))));
        }
        return List.copyOf(stars);
    }

    /** Writes stars as the resource, into a folder. */
    public static void write(List<Star> stars, Path folder) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(stars.size() * BYTES_PER_STAR);
        stars.stream()
                .sorted(Comparator.comparingDouble(Star::magnitude).thenComparingInt(Star::number))
                .forEachOrdered(star -> out.putInt(star.number())
                        .putShort((short) Math.round(star.magnitude() * UNITS_PER_MAGNITUDE))
                        .putInt(units(star.direction().getAlpha()))
                        .putInt(units(star.direction().getDelta())));
        Files.write(folder.resolve(RESOURCE), out.array());
    }

    private static double radians(int units) {
        return Math.toRadians(units / UNITS_PER_DEGREE);
    }

    private static int units(double radians) {
        return (int) Math.round(Math.toDegrees(radians) * UNITS_PER_DEGREE);
    }
}
