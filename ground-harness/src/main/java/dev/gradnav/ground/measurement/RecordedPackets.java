package dev.gradnav.ground.measurement;

import dev.gradnav.flight.aiding.gradient.CommonModeLeak;
import dev.gradnav.flight.aiding.gradient.GradientBuffers;
import dev.gradnav.flight.aiding.gradient.GradientSample;
import dev.gradnav.flight.aiding.gradient.RateFilter;
import dev.gradnav.flight.executive.RecordKind;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Quaternion;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.navigator.Latencies;
import dev.gradnav.flight.packet.AccelerometerPacket;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.UnsymmetrisedPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.RecordingReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sensor packets in a run folder's recording. */
final class RecordedPackets {
    private final Path folder;
    private final Readings readings;
    private final GradientBuffers buffers;
    private final RateFilter rates;
    private final double leakVariance;
    private final Latencies latencies;
    private final Quaternion gradiometerToTracker;

    private RecordedPackets(Path folder, Upload upload, Readings readings) {
        this.folder = folder;
        this.readings = readings;
        buffers = new GradientBuffers(upload);
        rates = new RateFilter(upload);
        // The ground has no unknowns for the leak, and the samples of a quarter of an orbit share it.
        leakVariance = Math.pow(CommonModeLeak.sigma(upload), 2)
                * Math.max(1, upload.orbitPeriodS() / 4 / upload.sensors().gradiometerPeriodS());
        latencies = new Latencies(upload.vehicle());
        gradiometerToTracker = AttitudeSettings.of(upload).gradiometerToTracker();
    }

    static void read(Path folder, TagLatencies latencies, Readings readings) {
        Path file = folder.resolve(RecordingReader.FILE);
        try (RecordingReader reader = new RecordingReader(file)) {
            RecordedPackets packets = new RecordedPackets(folder, latencies.appliedTo(reader.upload()), readings);
            Packet packet = new Packet();
            for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                if (entry.kind() == RecordKind.PACKET) {
                    packets.take(entry.into(packet));
                }
            }
            reader.damage().ifPresent(damage -> readings.damaged());
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    private void take(Packet packet) {
        if (PacketCheck.verdict(packet) == Verdict.ACCEPTED) {
            file(latencies.atReadingTime(packet));
        } else {
            readings.damaged();
        }
    }

    private void file(Packet packet) {
        if (packet.is(AttitudePacket.LAYOUT)) {
            double[] q = packet.values(0, AttitudePacket.QUATERNION);
            Quaternion attitude = new Quaternion().set(q[0], q[1], q[2], q[3]);
            attitude.setProduct(attitude, gradiometerToTracker);
            readings.attitude(
                    packet.timeS(),
                    IntStream.range(0, q.length).mapToDouble(attitude::get).toArray());
        } else if (packet.is(GradiometerPacket.LAYOUT)) {
            readings.gradient(packet.timeS(), packet.values(0, GradiometerPacket.GRADIENT));
        } else if (packet.is(AccelerometerPacket.LAYOUT)) {
            byte[] bytes = packet.toByteArray();
            readings.gradient(packet.timeS(), (timeS, attitude) -> retrieve(bytes, attitude));
        } else if (packet.is(RefractionPacket.LAYOUT)) {
            for (int star = 0; star < packet.entries(); star++) {
                double[] towards = packet.values(star, RefractionPacket.DIRECTION);
                readings.star(
                        packet.timeS(),
                        packet.getInt(RefractionPacket.CAMERA),
                        Vector3.of(towards[0], towards[1], towards[2]),
                        packet.get(star, RefractionPacket.ANGLE, 0));
            }
        } else if (packet.is(UnsymmetrisedPacket.LAYOUT)) {
            throw new InputException(
                    folder,
                    "holds unsymmetrised gradients, which only the position fix can calibrate; give another run");
        }
    }

    /** The tensor from the accelerometers' readings, as the flight software retrieves it. */
    private Optional<Measurements.Gradient> retrieve(byte[] bytes, Matrix3 attitude) {
        buffers.clear();
        buffers.add(new Packet().load(bytes, 0, bytes.length));
        GradientSample sample = buffers.gradients().get(0);
        sample.attitude().set(attitude);
        return rates.complete(sample)
                ? Optional.of(new Measurements.Gradient(
                        sample.timeS(),
                        Arrays.stream(GradientComponent.values())
                                .mapToDouble(sample::valueE)
                                .toArray(),
                        new Quaternion().setFromMatrix(attitude),
                        rates.gradientVariance()
                                + leakVariance
                                        * Math.pow(
                                                sample.accelerations()
                                                        .commonMode()
                                                        .norm(),
                                                2)))
                : Optional.empty();
    }
}
