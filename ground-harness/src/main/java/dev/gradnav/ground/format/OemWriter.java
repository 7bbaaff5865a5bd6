package dev.gradnav.ground.format;

import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.EarthRotation;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/**
 * Streams states to a CCSDS OEM in KVN: UTC, GCRF or the ICRF's axes at another body, positions to 1e-6 m and
 * velocities to 1e-9 m/s.
 */
public final class OemWriter implements Closeable {
    private static final int POSITION_PLACES = 9;
    private static final int VELOCITY_PLACES = 12;
    private static final double METRES_PER_KM = 1000;
    /** The standard allows a number 16 digits. */
    private static final int MAX_DIGITS = 16;

    private static final int INTERPOLATION_DEGREE = 7;

    /** The comment that marks an orbit about a uniformly rotating Earth. */
    public static final String UNIFORM = "COMMENT Simulated about a uniformly rotating Earth.";

    private final String remark;
    private final Path file;
    private final String objectName;
    private final Body centre;
    private final Writer out;
    private String firstEpoch = "";
    private String lastEpoch = "";
    private long states;
    private boolean inCovariances;

    public OemWriter(Path file, String name, Body centre) throws IOException {
        this(file, name, centre, EarthRotation.IERS);
    }

    /** An orbit about a uniformly rotating Earth says so in a comment. */
    public OemWriter(Path file, String name, Body centre, EarthRotation rotation) throws IOException {
        remark = rotation == EarthRotation.UNIFORM ? UNIFORM + "\n" : "";
        this.centre = centre;
        this.file = file;
        // KVN is printable ASCII, and takes a closing bracket for a unit.
        objectName = name.replaceAll("[^A-Za-z0-9_. -]", "_").strip();
        out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII);
    }

    /** A date as an epoch of fixed width. */
    public static String epoch(AbsoluteDate date, TimeScale utc) {
        return date.toStringWithoutUtcOffset(utc, 9);
    }

    public void write(String epoch, PVCoordinates state) throws IOException {
        lastEpoch = epoch;
        states++;
        if (firstEpoch.isEmpty()) {
            firstEpoch = epoch;
            out.write(header());
        }
        out.write(epoch);
        write(state.getPosition(), POSITION_PLACES);
        write(state.getVelocity(), VELOCITY_PLACES);
        out.write('\n');
    }

    /** Writes a covariance in SI units, of position and then velocity. These come after all the states. */
    public void writeCovariance(String epoch, RealMatrix covariance) throws IOException {
        out.write((inCovariances ? "" : "\nCOVARIANCE_START\n") + "EPOCH = " + epoch + "\n");
        inCovariances = true;
        for (int row = 0; row < covariance.getRowDimension(); row++) {
            out.write(Arrays.stream(covariance.getRow(row), 0, row + 1)
                    .mapToObj(value -> scientific(value / (METRES_PER_KM * METRES_PER_KM)))
                    .collect(Collectors.joining(" ", "", "\n")));
        }
    }

    /** Writes the header again, now that the stop time and the number of states are known. */
    @Override
    public void close() throws IOException {
        out.write(inCovariances ? "COVARIANCE_STOP\n" : "");
        out.close();
        if (!firstEpoch.isEmpty()) {
            Files.writeString(file, header(), StandardCharsets.US_ASCII, StandardOpenOption.WRITE);
        }
    }

    private void write(Vector3D vector, int places) throws IOException {
        for (double value : vector.toArray()) {
            out.write(' ');
            String fixed = Decimals.fixed(value / METRES_PER_KM, places);
            boolean fits = fixed.length() - (value < 0 ? 2 : 1) <= MAX_DIGITS;
            out.write(fits ? fixed : scientific(value / METRES_PER_KM));
        }
    }

    private static String scientific(double value) {
        return String.format(Locale.ROOT, "%.15e", value);
    }

    private String header() {
        return """
                CCSDS_OEM_VERS = 2.0
                %6$sCOMMENT The creation date is the first epoch, so that equal runs give equal files.
                CREATION_DATE = %2$s
                ORIGINATOR = GRADNAV

                META_START
                OBJECT_NAME = %1$s
                OBJECT_ID = %1$s
                CENTER_NAME = %4$s
                REF_FRAME = %5$s
                TIME_SYSTEM = UTC
                START_TIME = %2$s
                STOP_TIME = %3$s
                INTERPOLATION = LAGRANGE
                INTERPOLATION_DEGREE = %7$s
                META_STOP

                """.formatted(
                        objectName,
                        firstEpoch,
                        lastEpoch,
                        centre.name(),
                        centre == Body.EARTH ? "GCRF" : "ICRF",
                        remark,
                        Math.max(1, Math.min(INTERPOLATION_DEGREE, states - 1)));
    }
}
