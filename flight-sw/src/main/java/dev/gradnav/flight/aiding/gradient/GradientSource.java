package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.aiding.PositionFixes;
import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.Channels;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import java.util.Optional;
import java.util.function.Consumer;

/** The gradiometer and the star tracker in one navigator. */
final class GradientSource implements AidingSource {
    private static final Channels CHANNELS = new Channels(0, GradientComponent.COUNT);

    private final GradientBuffers buffers;
    private final GradientHealth health;
    private final Consumer<AttitudeScreen.Finding> findings;
    private final GradientUpdate update;
    private final GradientFixes fixes;

    GradientSource(AidingContext context) {
        Upload upload = context.upload();
        OrbitFilter filter = context.filter();
        buffers = new GradientBuffers(upload);
        health = new GradientHealth(context);
        findings = health::attitudeChecked;
        context.attitude().provide(buffers.attitudes()::estimate);
        GradientMeasurement measurement = upload.filter().kind() == FilterKind.AUGMENTED
                ? new DirectGradient(upload, filter, context.events())
                : new DifferencedGradient(
                        upload,
                        filter.estimate().layout(),
                        filter::retrodiction,
                        filter.estimate().state());
        update = new GradientUpdate(context, measurement, buffers, health.components());
        fixes = new GradientFixes(context, buffers, findings);
    }

    @Override
    public MeasurementType type() {
        return MeasurementType.GRADIENTS;
    }

    @Override
    public Channels channels() {
        return CHANNELS;
    }

    @Override
    public boolean takes(Packet packet) {
        return packet.is(AttitudePacket.LAYOUT) || GradientBuffers.isGradient(packet);
    }

    @Override
    public Verdict file(Packet packet) {
        return buffers.add(packet);
    }

    @Override
    public void arrived(Packet packet, Verdict verdict, double nextFrameS) {
        health.arrived(packet, verdict, nextFrameS);
    }

    @Override
    public void update(double nowS, Control control, Shedding shed, Correction correction) {
        buffers.screenAttitudes(nowS, findings);
        update.process(nowS, control, shed == Shedding.LOWER_DEGREE, correction);
    }

    @Override
    public SourceMonitor monitor() {
        return health;
    }

    @Override
    public Optional<PositionFixes> fixes() {
        return Optional.of(fixes);
    }

    @Override
    public void discardPending() {
        buffers.discardPending();
    }

    @Override
    public void clear() {
        buffers.clear();
    }

    @Override
    public void declareSaved(StateSections sections) {
        sections.add("update", update::transfer)
                .add("samples", GradientBuffers.SAVED_VERSION, buffers.savedBytesMax(), buffers::transfer);
        fixes.declareSaved(sections.add("thrust", update::transferThrust));
        health.declareSaved(sections);
    }
}
