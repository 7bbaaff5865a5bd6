package dev.gradnav.ground.measurement;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.XmlRecords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** GOCE's gradient products. Their layout comes from public parsers, and has not been checked against a real file. */
public final class GoceGradients {
    private static final String RAW_GRADIENT = "EGG_GGT_1i";
    private static final String RAW_ATTITUDE = "EGG_IAQ_1i";
    private static final String CALIBRATED = "GG_time_Record";
    private static final String LOCAL = "GG_spatial_Record";
    private static final String TIME = "Time_Information/GPS_Time";
    private static final List<String> COMPONENTS =
            Arrays.stream(GradientComponent.values()).map(Enum::name).toList();

    /** Flags up to this say how far a value has been processed. Those above mark outliers and filled gaps. */
    private static final int LAST_STAGE = 2;

    /**
     * A sample of EGG_TRF_2, turned from north, west and up to Earth-fixed axes.
     *
     * @param position where the product says that it was measured
     */
    public record Located(double timeS, Vector3D position, List<Double> valuesE) {}

    /** A sample of level 2, which waits until the file's usual flags are known. */
    @SuppressWarnings("ArrayRecordComponent") // There may be millions, and nothing compares them.
    private record Flagged(double timeS, double[] valuesE, double[] flags) {
        static Flagged of(XmlRecords.Entry entry) {
            return new Flagged(
                    time(entry, TIME),
                    inEotvos(entry.children("Gravity_Gradients", COMPONENTS)),
                    entry.children("Flags", COMPONENTS));
        }
    }

    private GoceGradients() {}

    /** Reads EGG_NOM_1b or EGG_NOM_2. */
    static void read(Path file, TagLatencies latencies, Readings readings) {
        double gradientS = latencies.latencyS(GradiometerPacket.LAYOUT);
        double attitudeS = latencies.latencyS(AttitudePacket.LAYOUT);
        List<Flagged> calibrated = new ArrayList<>();
        XmlRecords.read(file, Set.of(RAW_GRADIENT, RAW_ATTITUDE, CALIBRATED, LOCAL), entry -> {
            switch (entry.name()) {
                case RAW_GRADIENT -> {
                    double[] valuesE = inEotvos(entry.numbers("Gravity_Grad_Tensor/U_G", COMPONENTS.size()));
                    if (!entry.texts().getOrDefault("Qual_Flag", "").matches("[-+0.\\s]*")) {
                        Arrays.fill(valuesE, Double.NaN);
                    }
                    readings.gradient(time(entry, "Tt_GPS") - gradientS, valuesE);
                }
                case RAW_ATTITUDE ->
                    scalarLast(time(entry, "Tt_GPS") - attitudeS, entry.numbers("Corr_Quat/Q_Grad", 4), readings);
                case CALIBRATED -> {
                    calibrated.add(Flagged.of(entry));
                    scalarLast(
                            time(entry, TIME) - attitudeS,
                            entry.children("Quaternions", List.of("Q1", "Q2", "Q3", "Q4")),
                            readings);
                }
                case LOCAL ->
                    throw new InputException(
                            file,
                            "is EGG_TRF_2, which has no attitude; give EGG_NOM_1b or EGG_NOM_2, or use"
                                    + " gradnav gravity fix");
            }
        });
        blankFlagged(calibrated);
        calibrated.forEach(sample -> readings.gradient(sample.timeS() - gradientS, sample.valuesE()));
    }

    /** Reads EGG_TRF_2. A component that is flagged spoils them all once they are turned, and they are then NaN. */
    public static List<Located> readLocal(Path file) {
        List<Flagged> samples = new ArrayList<>();
        List<Vector3D> positions = new ArrayList<>();
        XmlRecords.read(file, Set.of(LOCAL), entry -> {
            double[] at = entry.children("Position", List.of("Phi", "Lambda", "Radius_from_Geocenter"));
            if (!(Math.abs(at[0]) < 90 && at[2] > 0 && Double.isFinite(at[1]))) {
                throw entry.error("the position must be a latitude and a longitude in degrees, and a radius in metres");
            }
            positions.add(new Vector3D(Math.toRadians(at[1]), Math.toRadians(at[0])).scalarMultiply(at[2]));
            samples.add(Flagged.of(entry));
        });
        if (samples.isEmpty()) {
            throw new InputException(file, "holds no " + LOCAL + "; give GOCE's EGG_TRF_2, or a CSV");
        }
        blankFlagged(samples);
        return IntStream.range(0, samples.size())
                .mapToObj(i -> earthFixed(samples.get(i), positions.get(i)))
                .toList();
    }

    private static Located earthFixed(Flagged sample, Vector3D position) {
        Vector3D up = position.normalize();
        Vector3D west = up.crossProduct(Vector3D.PLUS_K).normalize();
        RealMatrix axes = MatrixUtils.createRealMatrix(
                new double[][] {west.crossProduct(up).toArray(), west.toArray(), up.toArray()});
        RealMatrix local = MatrixUtils.createRealMatrix(3, 3);
        IntStream.range(0, 9)
                .forEach(k -> local.setEntry(
                        k / 3,
                        k % 3,
                        sample.valuesE()[GradientComponent.of(k / 3, k % 3).ordinal()]));
        RealMatrix fixed = axes.transposeMultiply(local.multiply(axes));
        return new Located(
                sample.timeS(),
                position,
                Arrays.stream(GradientComponent.values())
                        .map(c -> fixed.getEntry(c.row(), c.column()))
                        .toList());
    }

    /**
     * A value is kept if its flag is zero or the usual stage of its component. At another stage it has another bias.
     */
    private static void blankFlagged(List<Flagged> samples) {
        for (int component = 0; component < COMPONENTS.size(); component++) {
            int i = component;
            int usual = IntStream.rangeClosed(0, LAST_STAGE)
                    .boxed()
                    .max(Comparator.comparingLong(stage -> samples.stream()
                            .filter(sample -> sample.flags()[i] == stage)
                            .count()))
                    .orElseThrow();
            samples.stream()
                    .filter(sample -> sample.flags()[i] != 0 && sample.flags()[i] != usual)
                    .forEach(sample -> sample.valuesE()[i] = Double.NaN);
        }
    }

    /** A product fills a missing attitude with zeros. Its gradients are then counted as having none. */
    private static void scalarLast(double timeS, double[] q, Readings readings) {
        readings.attitude(timeS, q[3], q[0], q[1], q[2]);
    }

    private static double time(XmlRecords.Entry entry, String path) {
        double timeS = entry.number(path);
        if (!(timeS > 0 && timeS < CucTime.END_S)) {
            throw entry.error(path + " must be GPS seconds since 1980-01-06");
        }
        return timeS;
    }

    private static double[] inEotvos(double[] values) {
        return Arrays.stream(values).map(value -> value / FieldPoint.EOTVOS).toArray();
    }
}
