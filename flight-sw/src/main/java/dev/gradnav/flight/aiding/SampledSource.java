package dev.gradnav.flight.aiding;

import dev.gradnav.flight.filter.Channels;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.Persistence;
import dev.gradnav.flight.health.SensorStatus;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.PacketSample;
import dev.gradnav.flight.sample.SampleWindow;
import dev.gradnav.flight.sample.TimeSeries;
import java.util.List;

/**
 * An aiding source for one sensor whose samples each stand alone. It keeps them in time order, carries the orbit back
 * to each, gates the measurements, sets the sensor aside while they keep failing, and saves itself. A subclass says
 * which packets are its own, and what they measure.
 */
public abstract class SampledSource implements AidingSource, SourceMonitor {

    /**
     * What a sensor is to the navigator.
     *
     * @param name that of its plan, and of the group of its parameters if it has any
     * @param channels the scalar measurements in one sample
     */
    public record Sensor(String name, MeasurementType type, Subject subject, double periodS, int channels) {}

    private final Sensor sensor;
    private final EventLog events;
    private final SampleWindow window;
    private final TimeSeries<PacketSample> samples;
    private final Channels channels;
    private final Measurement measurement;
    private final SensorStatus status;
    private final List<SensorStatus> sensors;
    private final Persistence fit = new Persistence();

    protected SampledSource(AidingContext context, Sensor sensor) {
        this.sensor = sensor;
        events = context.events();
        window = new SampleWindow(context.upload());
        samples = new TimeSeries<>(window.capacity(sensor.periodS(), 0), PacketSample::new);
        channels = context.filter().reserveChannels(sensor.channels());
        measurement = new Measurement(context, sensor.name(), channels);
        status = new SensorStatus(sensor.subject(), sensor.periodS(), context.upload(), events);
        sensors = List.of(status);
    }

    /** Offers the measurements in one of its packets. */
    protected abstract void measure(Packet packet, Measurement out);

    /** The health that the samples show. A failed sensor's are tested, but not used. */
    protected SensorHealth healthOfData() {
        return fit.health();
    }

    @Override
    public final MeasurementType type() {
        return sensor.type();
    }

    @Override
    public final Channels channels() {
        return channels;
    }

    @Override
    public final Verdict file(Packet packet) {
        return samples.add(packet);
    }

    @Override
    public final void arrived(Packet packet, Verdict verdict, double nextFrameS) {
        status.heard(packet, verdict);
    }

    @Override
    public final void update(double nowS, Control control, Shedding shed, Correction correction) {
        measurement.beginFrame(correction);
        for (int i = window.firstRecent(samples, nowS), last = samples.floor(nowS); i <= last; i++) {
            PacketSample sample = samples.get(i);
            boolean usable = control != Control.INHIBIT && sample.pending() && !window.expired(sample, nowS);
            sample.retire();
            if (usable) {
                measurement.beginSample(sample.timeS(), control);
                if (healthOfData() == SensorHealth.FAILED) {
                    measurement.withhold();
                }
                measure(sample.packet(), measurement);
                judge();
            }
        }
    }

    @Override
    public final SourceMonitor monitor() {
        return this;
    }

    @Override
    public final void discardPending() {
        samples.retireAll();
    }

    @Override
    public final void clear() {
        samples.clear();
    }

    @Override
    public void declareSaved(StateSections sections) {
        sections.add("samples", 1, samples.capacity() * 2 * Packet.MAX_BYTES, samples::transfer)
                .add("status", status::transfer)
                .add("fit", fit::transfer);
    }

    @Override
    public final List<SensorStatus> sensors() {
        return sensors;
    }

    @Override
    public final void review(double nowS, Consensus consensus) {
        status.judge(healthOfData(), nowS);
    }

    @Override
    public final boolean delivers() {
        return status.health().delivers();
    }

    @Override
    public Finding finding(Plane plane, double nowS) {
        return status.health() == SensorHealth.FAILED ? Finding.EXCLUDED : Finding.NONE;
    }

    @Override
    public void readmit(Plane plane) {
        fit.forget();
    }

    private void judge() {
        if (measurement.isEmpty()) {
            return;
        }
        fit.addSquare(measurement.meanSquare());
        if (!measurement.passed()) {
            events.report(EventKind.MEASUREMENT_REJECTED, sensor.subject(), 0);
        }
    }
}
