package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.aiding.refraction.air.ForecastStore;
import dev.gradnav.flight.filter.Channels;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.ForecastCommitPacket;
import dev.gradnav.flight.packet.ForecastPiecePacket;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.flight.packet.InnovationPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.sample.SampleWindow;
import dev.gradnav.flight.sample.TimeSeries;
import dev.gradnav.flight.upload.Upload;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The limb cameras in one navigator, and the forecasts that are sent for them. */
final class RefractionSource implements AidingSource {
    private static final Channels CHANNELS = new Channels(InnovationPacket.REFRACTION_CHANNEL, 1);

    private final AidingContext context;
    private final List<TimeSeries<Exposure>> cameras;
    private final RefractionHealth health;
    private final @Nullable AirStates air;
    private final RefractionUpdate update;
    private int starsSeen;

    RefractionSource(AidingContext context) {
        this.context = context;
        Upload upload = context.upload();
        Estimate estimate = context.filter().estimate();
        int capacity = new SampleWindow(upload).capacity(upload.sensors().refractionPeriodS(), 0);
        cameras = Stream.generate(() -> new TimeSeries<>(capacity, Exposure::new))
                .limit(upload.sensors().cameras())
                .toList();
        health = new RefractionHealth(context);
        air = upload.atmosphere()
                .filter(atmosphere -> estimate.layout().has(RefractionPlan.AIR))
                .map(atmosphere -> new AirStates(upload, atmosphere, estimate))
                .orElse(null);
        update = new RefractionUpdate(context, air, cameras, health.stars());
    }

    @Override
    public MeasurementType type() {
        return MeasurementType.REFRACTION;
    }

    @Override
    public Channels channels() {
        return CHANNELS;
    }

    @Override
    public boolean takes(Packet packet) {
        return packet.is(RefractionPacket.LAYOUT)
                || packet.is(ForecastPiecePacket.LAYOUT)
                || packet.is(ForecastCommitPacket.LAYOUT);
    }

    @Override
    public Verdict file(Packet packet) {
        int camera = packet.getInt(RefractionPacket.CAMERA);
        return camera < cameras.size() ? cameras.get(camera).add(packet) : Verdict.OUT_OF_RANGE;
    }

    @Override
    public void arrived(Packet packet, Verdict verdict, double nextFrameS) {
        health.arrived(packet, verdict);
        starsSeen += verdict == Verdict.ACCEPTED ? packet.entries() : 0;
    }

    @Override
    public Verdict obey(Packet command, double nowS) {
        if (air == null) {
            return Verdict.NOT_PERMITTED;
        }
        ForecastStore forecasts = air.forecasts();
        if (command.is(ForecastPiecePacket.LAYOUT)) {
            return forecasts.store(command);
        }
        int edition = forecasts.edition();
        Verdict verdict = forecasts.commit(command, nowS);
        if (forecasts.edition() != edition) {
            context.events().report(EventKind.FORECAST_LOADED, Subject.NONE, command.get(ForecastCommitPacket.LENGTH));
        }
        return verdict;
    }

    @Override
    public void beginFrame(double nowS) {
        if (air != null) {
            air.begin(nowS);
        }
    }

    @Override
    public void update(double nowS, Control control, Shedding shed, Correction correction) {
        update.process(nowS, control, shed == Shedding.NONE ? RefractionPacket.MAX_STARS : 1, correction);
    }

    @Override
    public void afterUpdate(double nowS, Control control) {
        health.undoSuspectStars(nowS, control);
    }

    @Override
    public void describe(Packet healthPacket) {
        healthPacket.set(HealthPacket.STARS_SEEN, starsSeen);
    }

    @Override
    public void endFrame() {
        if (air != null && air.packet().entries() > 0) {
            context.telemetry().accept(air.packet());
        }
        starsSeen = 0;
    }

    @Override
    public SourceMonitor monitor() {
        return health;
    }

    @Override
    public void discardPending() {
        for (int camera = 0; camera < cameras.size(); camera++) {
            cameras.get(camera).retireAll();
        }
    }

    @Override
    public void clear() {
        for (int camera = 0; camera < cameras.size(); camera++) {
            cameras.get(camera).clear();
        }
    }

    @Override
    public void declareSaved(StateSections sections) {
        sections.add("seen", image -> starsSeen = image.integer(starsSeen));
        sections.add(
                "samples", 1, cameras.stream().mapToInt(TimeSeries::capacity).sum() * Packet.MAX_BYTES, image -> {
                    for (int camera = 0; camera < cameras.size(); camera++) {
                        cameras.get(camera).transfer(image);
                    }
                });
        health.declareSaved(sections);
        if (air != null) {
            sections.add("forecast", 1, air.forecasts().savedBytesMax(), air.forecasts()::transfer);
        }
    }
}
