package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.AccelerometerPacket;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.UnsymmetrisedPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.SampleWindow;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.Upload;
import java.util.function.Consumer;

/** The recent samples of the gradiometer and the star tracker. The sizes are fixed at start-up, from their rates. */
public final class GradientBuffers {
    /**
     * Version 2 has the attitudes that are held, and the error of each gradient's attitude. Version 3 has its modelled
     * tensor.
     */
    static final int SAVED_VERSION = 3;

    /** The most that one saved sample takes. */
    private static final int SAMPLE_BYTES_MAX = 392;

    private final SampleWindow window;
    private final TimeSeries<GradientSample> gradients;
    private final AttitudeHistory attitudes;

    public GradientBuffers(Upload upload) {
        DataSheet sensors = upload.sensors();
        window = new SampleWindow(upload);
        int olderHalves = 2 * upload.filter().lagSamples();
        gradients = new TimeSeries<>(
                window.capacity(sensors.gradiometerPeriodS(), 0) + olderHalves,
                () -> new GradientSample(sensors.armLengthsM()));
        attitudes = new AttitudeHistory(
                window.capacity(sensors.trackerPeriodS(), SampleWindow.longestGapS(sensors.trackerPeriodS())),
                sensors.trackerPeriodS(),
                sensors.attitudeNoiseRad(),
                AttitudeSettings.of(upload));
    }

    static boolean isGradient(Packet packet) {
        return packet.is(GradiometerPacket.LAYOUT)
                || packet.is(AccelerometerPacket.LAYOUT)
                || packet.is(UnsymmetrisedPacket.LAYOUT);
    }

    /** Files a packet of either sensor that has passed {@link PacketCheck}. */
    public Verdict add(Packet packet) {
        if (packet.is(AttitudePacket.LAYOUT)) {
            return attitudes.add(packet);
        }
        return isGradient(packet) ? gradients.add(packet) : Verdict.UNKNOWN_APID;
    }

    public TimeSeries<GradientSample> gradients() {
        return gradients;
    }

    public AttitudeHistory attitudes() {
        return attitudes;
    }

    SampleWindow window() {
        return window;
    }

    /** Checks the attitude samples that have come since the last call. */
    void screenAttitudes(double nowS, Consumer<AttitudeScreen.Finding> findings) {
        attitudes.screen(window.firstRecent(attitudes.samples, nowS), findings);
    }

    public void clear() {
        gradients.clear();
        attitudes.samples.clear();
    }

    void discardPending() {
        for (int i = 0; i < gradients.size(); i++) {
            if (gradients.get(i).pending()) {
                gradients.get(i).retire();
                gradients.get(i).distrustAll();
            }
        }
    }

    int savedBytesMax() {
        return (gradients.capacity() + attitudes.samples.capacity()) * SAMPLE_BYTES_MAX;
    }

    void transfer(StateImage image) {
        gradients.transfer(image);
        attitudes.transfer(image);
    }
}
