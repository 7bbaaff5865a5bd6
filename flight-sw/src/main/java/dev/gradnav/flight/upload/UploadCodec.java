package dev.gradnav.flight.upload;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.Ephemeris;
import dev.gradnav.flight.packet.MeasurementType;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An {@link Upload} as bytes, so that a recording needs no other file to replay. They begin with the format's version
 * (2 bytes). Format 2 goes on with {@link Sections}. Format 1 has the contents of its first sections one after another,
 * and a flag before the calibration.
 */
public final class UploadCodec {
    private static final short FORMAT = 2;
    private static final int SETTINGS_BYTES_MAX = 256;
    /** The start of the name of an aiding source's section. */
    private static final String AIDING = "aiding.";

    /** One section: its name, its newest version, and how its content is sized, written and read. */
    private record Part<T>(
            String name,
            int version,
            ToIntFunction<T> maxBytes,
            BiConsumer<ByteBuffer, T> writer,
            Function<ByteBuffer, T> reader) {
        static <T> Part<T> small(String name, BiConsumer<ByteBuffer, T> writer, Function<ByteBuffer, T> reader) {
            return new Part<>(name, 1, value -> SETTINGS_BYTES_MAX, writer, reader);
        }

        void add(Sections sections, T value) {
            sections.add(name, version, maxBytes.applyAsInt(value), out -> writer.accept(out, value));
        }

        Optional<T> find(Sections sections) {
            return sections.take(name, version, reader);
        }

        T take(Sections sections) {
            return find(sections).orElseThrow(() -> new IllegalArgumentException("it has no section " + name));
        }
    }

    private static final Part<Schedule> SCHEDULE = Part.small("schedule", UploadCodec::put, UploadCodec::schedule);
    private static final Part<FilterSettings> FILTER = Part.small("filter", UploadCodec::put, UploadCodec::filter);
    private static final Part<DataSheet> SENSORS = Part.small("sensors", UploadCodec::put, UploadCodec::sensors);
    private static final Part<ErrorSizes> ERRORS = Part.small("errors", UploadCodec::put, UploadCodec::errors);
    private static final Part<FirstGuess> GUESS = Part.small("guess", UploadCodec::put, UploadCodec::guess);
    private static final Part<GravityModel> GRAVITY = new Part<>(
            "gravity",
            1,
            model -> SETTINGS_BYTES_MAX + (model.degree() + 1) * (model.degree() + 2) * Double.BYTES,
            UploadCodec::put,
            UploadCodec::gravity);
    private static final Part<BodyRotation> ROTATION = new Part<>(
            "rotation", 1, BodyRotation::savedBytes, (out, rotation) -> rotation.save(out), BodyRotation::restore);
    private static final Part<Surroundings> SURROUNDINGS = new Part<>(
            "surroundings",
            1,
            sky -> SETTINGS_BYTES_MAX + sky.sun().savedBytes() + sky.companion().savedBytes(),
            UploadCodec::put,
            UploadCodec::surroundings);
    private static final Part<FixSettings> FIX = Part.small("fix", UploadCodec::put, UploadCodec::fix);
    private static final Part<BiasCalibration> CALIBRATION =
            Part.small("calibration", UploadCodec::put, UploadCodec::calibration);
    private static final Part<Atmosphere> ATMOSPHERE =
            new Part<>("atmosphere", 1, Atmosphere::savedBytes, (out, air) -> air.save(out), Atmosphere::restore);

    private static final Part<Vehicle> VEHICLE =
            new Part<>("vehicle", 1, Vehicle::savedBytes, (out, vehicle) -> vehicle.save(out), Vehicle::restore);

    private UploadCodec() {}

    public static byte[] encode(Upload upload) {
        Sections sections = new Sections();
        SCHEDULE.add(sections, upload.schedule());
        FILTER.add(sections, upload.filter());
        SENSORS.add(sections, upload.sensors());
        ERRORS.add(sections, upload.errors());
        GUESS.add(sections, upload.guess());
        GRAVITY.add(sections, upload.gravity());
        ROTATION.add(sections, upload.rotation());
        SURROUNDINGS.add(sections, upload.surroundings());
        FIX.add(sections, upload.fix());
        upload.calibration().ifPresent(known -> CALIBRATION.add(sections, known));
        upload.atmosphere().ifPresent(air -> ATMOSPHERE.add(sections, air));
        VEHICLE.add(sections, upload.vehicle());
        upload.aiding()
                .forEach((name, settings) ->
                        sections.add(AIDING + name, settings.version(), settings.savedBytes(), settings::save));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(ByteBuffer.allocate(Short.BYTES).putShort(FORMAT).array());
        sections.writeTo(out);
        return out.toByteArray();
    }

    /**
     * Takes all that is left of a buffer.
     *
     * @throws IllegalArgumentException with the reason, if the bytes are of a later release or are no upload
     */
    public static Upload decode(ByteBuffer in) {
        try {
            short format = in.getShort();
            return switch (format) {
                case 1 -> fromFormat1(in);
                case FORMAT -> from(Sections.parse(in));
                default -> throw new IllegalArgumentException("its format " + format + " needs a newer GradNav");
            };
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("it is damaged", e);
        }
    }

    private static Upload from(Sections sections) {
        Upload upload = new Upload(
                SCHEDULE.take(sections),
                FILTER.take(sections),
                SENSORS.take(sections),
                ERRORS.take(sections),
                GUESS.take(sections),
                GRAVITY.take(sections),
                ROTATION.take(sections),
                SURROUNDINGS.take(sections),
                FIX.take(sections),
                CALIBRATION.find(sections),
                ATMOSPHERE.find(sections),
                sections.takeAll(AIDING, AidingSettings::restore),
                VEHICLE.find(sections).orElse(Vehicle.IDEAL));
        sections.requireAllTaken();
        return upload;
    }

    private static Upload fromFormat1(ByteBuffer in) {
        return new Upload(
                schedule(in),
                filter(in),
                sensors(in),
                errors(in),
                guess(in),
                gravity(in),
                BodyRotation.restore(in),
                surroundings(in),
                fix(in),
                in.get() == 0 ? Optional.empty() : Optional.of(calibration(in)));
    }

    private static void put(ByteBuffer out, Schedule schedule) {
        out.putDouble(schedule.startS()).putDouble(schedule.periodS()).putLong(schedule.lastFrame());
        out.putDouble(schedule.deadlineMs()).putDouble(schedule.windowS());
    }

    private static Schedule schedule(ByteBuffer in) {
        return new Schedule(in.getDouble(), in.getDouble(), in.getLong(), in.getDouble(), in.getDouble());
    }

    private static void put(ByteBuffer out, FirstGuess guess) {
        out.putDouble(guess.timeS());
        guess.state().forEach(out::putDouble);
        guess.sigmas().forEach(out::putDouble);
    }

    private static FirstGuess guess(ByteBuffer in) {
        return new FirstGuess(in.getDouble(), reals(in, 6), reals(in, 6));
    }

    private static void put(ByteBuffer out, GravityModel gravity) {
        out.putDouble(gravity.gm()).putDouble(gravity.radiusM()).putInt(gravity.degree());
        for (int n = 0; n <= gravity.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                out.putDouble(gravity.c(n, m)).putDouble(gravity.s(n, m));
            }
        }
    }

    private static GravityModel gravity(ByteBuffer in) {
        return new GravityModel(
                in.getDouble(), in.getDouble(), in.getInt(), (n, m) -> in.getDouble(), (n, m) -> in.getDouble());
    }

    private static void put(ByteBuffer out, Surroundings surroundings) {
        surroundings.sun().save(out);
        surroundings.companion().save(out);
        out.put(flag(surroundings.thirdBodies())).putDouble(surroundings.ballisticM2Kg());
        out.put(flag(surroundings.oblateLimb())).put(flag(surroundings.aberration()));
        out.putDouble(surroundings.kaula()).put(flag(surroundings.roughField()));
    }

    private static Surroundings surroundings(ByteBuffer in) {
        return new Surroundings(
                Ephemeris.restore(in),
                Ephemeris.restore(in),
                in.get() != 0,
                in.getDouble(),
                in.get() != 0,
                in.get() != 0,
                in.getDouble(),
                in.get() != 0);
    }

    private static void put(ByteBuffer out, BiasCalibration known) {
        Stream.of(known.biasesE(), known.biasSigmasE(), known.driftsEPerS(), known.driftSigmasEPerS())
                .flatMap(List::stream)
                .forEach(out::putDouble);
    }

    private static BiasCalibration calibration(ByteBuffer in) {
        return new BiasCalibration(reals(in, 6), reals(in, 6), reals(in, 6), reals(in, 6));
    }

    private static FixSettings fix(ByteBuffer in) {
        return new FixSettings(in.get() != 0, reals(in, 6), in.getDouble(), reals(in, 3), reals(in, 3), in.getDouble());
    }

    private static void put(ByteBuffer out, FixSettings fix) {
        out.put(flag(fix.coldStart()));
        fix.biasesE().forEach(out::putDouble);
        out.putDouble(fix.biasSigmaE());
        fix.zenith().forEach(out::putDouble);
        fix.armM().forEach(out::putDouble);
        out.putDouble(fix.windowS());
    }

    private static void put(ByteBuffer out, FilterSettings filter) {
        out.putInt(filter.kind().ordinal()).putInt(mask(filter.measurements())).putInt(filter.differencingInterval());
        out.putInt(mask(filter.considered())).putInt(filter.dynamicsDegree()).putInt(filter.gradientDegree());
        out.putDouble(filter.processNoiseM2S3()).putDouble(filter.gateSigmas()).put(flag(filter.recovers()));
    }

    private static FilterSettings filter(ByteBuffer in) {
        return new FilterSettings(
                FilterKind.values()[in.getInt()],
                set(MeasurementType.values(), in.getInt()),
                in.getInt(),
                set(Nuisance.values(), in.getInt()),
                in.getInt(),
                in.getInt(),
                in.getDouble(),
                in.getDouble(),
                in.get() != 0);
    }

    private static void put(ByteBuffer out, DataSheet sensors) {
        out.putDouble(sensors.gradiometerPeriodS());
        sensors.gradientNoiseE().forEach(out::putDouble);
        sensors.periodicAmplitudeE().forEach(out::putDouble);
        sensors.armLengthsM().forEach(out::putDouble);
        out.putDouble(sensors.trackerPeriodS()).putDouble(sensors.attitudeNoiseRad());
        out.putDouble(sensors.refractionPeriodS()).putDouble(sensors.refractionNoiseRad());
        out.putInt(sensors.cameras()).putDouble(sensors.timeTagJitterS());
    }

    private static DataSheet sensors(ByteBuffer in) {
        return new DataSheet(
                in.getDouble(),
                reals(in, 6),
                reals(in, 6),
                reals(in, 3),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getInt(),
                in.getDouble());
    }

    private static void put(ByteBuffer out, ErrorSizes sizes) {
        out.putDouble(sizes.biasE());
        sizes.driftsEPerS().forEach(out::putDouble);
        out.putDouble(sizes.biasWalkE());
        out.putDouble(sizes.scaleError()).putDouble(sizes.trackerAlignmentRad()).putDouble(sizes.cameraAlignmentRad());
        out.putDouble(sizes.densityError())
                .putDouble(sizes.densityCorrelationS())
                .putDouble(sizes.commonModeNoise());
    }

    private static ErrorSizes errors(ByteBuffer in) {
        return new ErrorSizes(
                in.getDouble(),
                reals(in, 6),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble());
    }

    private static byte flag(boolean value) {
        return (byte) (value ? 1 : 0);
    }

    private static int mask(Set<? extends Enum<?>> values) {
        return values.stream().mapToInt(value -> 1 << value.ordinal()).sum();
    }

    private static <E extends Enum<E>> Set<E> set(E[] all, int mask) {
        return Arrays.stream(all)
                .filter(value -> (mask & (1 << value.ordinal())) != 0)
                .collect(Collectors.toSet());
    }

    private static List<Double> reals(ByteBuffer in, int count) {
        return Stream.generate(in::getDouble).limit(count).toList();
    }
}
