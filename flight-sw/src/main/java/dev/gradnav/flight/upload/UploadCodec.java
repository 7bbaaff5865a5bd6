package dev.gradnav.flight.upload;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.packet.MeasurementType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An {@link Upload} as bytes, so that a recording needs no other file to replay. */
public final class UploadCodec {
    private static final short VERSION = 1;
    private static final int SETTINGS_BYTES_MAX = 1024;

    private UploadCodec() {}

    public static byte[] encode(Upload upload) {
        GravityModel gravity = upload.gravity();
        int coefficients = (gravity.degree() + 1) * (gravity.degree() + 2);
        ByteBuffer out = ByteBuffer.allocate(SETTINGS_BYTES_MAX
                + coefficients * Double.BYTES
                + upload.rotation().savedBytes());
        out.putShort(VERSION);

        Schedule schedule = upload.schedule();
        out.putDouble(schedule.startS()).putDouble(schedule.periodS()).putLong(schedule.lastFrame());
        out.putDouble(schedule.deadlineMs()).putDouble(schedule.windowS());

        FilterSettings filter = upload.filter();
        out.putInt(filter.measurements().stream()
                .mapToInt(type -> 1 << type.ordinal())
                .sum());
        out.putInt(filter.differencingInterval())
                .putInt(filter.dynamicsDegree())
                .putInt(filter.gradientDegree());
        out.putDouble(filter.processNoiseM2S3()).putDouble(filter.gateSigmas()).put((byte) (filter.recovers() ? 1 : 0));

        DataSheet sensors = upload.sensors();
        out.putDouble(sensors.gradiometerPeriodS());
        sensors.gradientNoiseE().forEach(out::putDouble);
        sensors.periodicAmplitudeE().forEach(out::putDouble);
        out.putDouble(sensors.trackerPeriodS()).putDouble(sensors.attitudeNoiseRad());
        out.putDouble(sensors.refractionPeriodS())
                .putDouble(sensors.refractionNoiseRad())
                .putInt(sensors.cameras())
                .putDouble(sensors.timeTagJitterS());

        out.putDouble(upload.guess().timeS());
        upload.guess().state().forEach(out::putDouble);
        upload.guess().sigmas().forEach(out::putDouble);

        out.putDouble(gravity.gm()).putDouble(gravity.radiusM()).putInt(gravity.degree());
        for (int n = 0; n <= gravity.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                out.putDouble(gravity.c(n, m)).putDouble(gravity.s(n, m));
            }
        }
        upload.rotation().save(out);
        return Arrays.copyOf(out.array(), out.position());
    }

    public static Upload decode(ByteBuffer in) {
        short version = in.getShort();
        if (version != VERSION) {
            throw new IllegalArgumentException("the upload has format version " + version + ", not " + VERSION);
        }
        return new Upload(
                new Schedule(in.getDouble(), in.getDouble(), in.getLong(), in.getDouble(), in.getDouble()),
                new FilterSettings(
                        types(in.getInt()),
                        in.getInt(),
                        in.getInt(),
                        in.getInt(),
                        in.getDouble(),
                        in.getDouble(),
                        in.get() != 0),
                new DataSheet(
                        in.getDouble(),
                        six(in),
                        six(in),
                        in.getDouble(),
                        in.getDouble(),
                        in.getDouble(),
                        in.getDouble(),
                        in.getInt(),
                        in.getDouble()),
                new FirstGuess(in.getDouble(), six(in), six(in)),
                new GravityModel(
                        in.getDouble(),
                        in.getDouble(),
                        in.getInt(),
                        (n, m) -> in.getDouble(),
                        (n, m) -> in.getDouble()),
                BodyRotation.restore(in));
    }

    private static Set<MeasurementType> types(int mask) {
        return Arrays.stream(MeasurementType.values())
                .filter(type -> (mask & (1 << type.ordinal())) != 0)
                .collect(Collectors.toSet());
    }

    private static List<Double> six(ByteBuffer in) {
        return Stream.generate(in::getDouble).limit(6).toList();
    }
}
