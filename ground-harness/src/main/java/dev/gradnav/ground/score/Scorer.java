package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TrafficPacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.truth.Trajectory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Scores a stream of telemetry against the truth, in constant memory. */
public final class Scorer {
    private final Scenario scenario;
    private final Schedule schedule;
    private final double orbitPeriodS;
    private final Optional<Trajectory> truth;
    private final FrameAssembler assembler = new FrameAssembler();
    private final AccuracyTally settled;
    private final AccuracyTally whole = new AccuracyTally(0);
    private final TimingTally timing;
    private final TrafficTally traffic = new TrafficTally();
    private final HealthTally health;
    private final VehicleTally vehicle;
    private final Map<String, SourceTally> sources = new LinkedHashMap<>();
    private long gradientsUsed;
    private long gradientsRejected;
    private long starsSeen;
    private long starsUsed;
    private long starsRejected;
    private final Packet recorded = new Packet();
    private boolean anyHealth;
    private @Nullable Epoch last;

    public Scorer(Scenario scenario, Upload upload, Optional<Trajectory> truth) {
        this.scenario = scenario;
        this.truth = truth;
        schedule = upload.schedule();
        orbitPeriodS = upload.orbitPeriodS();
        health = new HealthTally(scenario, upload);
        vehicle = new VehicleTally(schedule.startS());
        timing = new TimingTally(schedule);
        settled = new AccuracyTally(scenario.get(Keys.SCORE_FROM));
    }

    /** Takes the next telemetry packet, and returns the scored epoch if that completes a frame. */
    public Optional<Epoch> add(Packet packet) {
        if (packet.is(TrafficPacket.LAYOUT)) {
            traffic.add(packet);
        } else if (packet.is(EventPacket.LAYOUT)) {
            health.add(packet);
        } else {
            vehicle.add(packet);
        }
        return assembler.add(packet).map(this::score);
    }

    /** Takes the next record of a recording, likewise. */
    public Optional<Epoch> add(RecordingReader.Entry entry) {
        switch (entry.kind()) {
            case TELEMETRY -> {
                return add(entry.into(recorded));
            }
            case RESTART -> traffic.restart();
            case TICK -> timing.released(entry.payload().getInt(0));
            case LATENCY -> {
                double latencyUs = entry.payload().getDouble(0);
                assembler.timed(latencyUs, latencyUs > 1e3 * schedule.deadlineMs());
            }
            case UPLOAD, PACKET, GAP, REFUSED, NOTES, PIECE, CHECKPOINT -> {}
        }
        return Optional.empty();
    }

    /** Learns how the frames that follow were flown. */
    public void flownAs(RunNotes notes) {
        timing.flownAs(notes);
    }

    /** The records have ended, which completes a last frame that had no timing packet. */
    public Optional<Epoch> finish() {
        return assembler.finish().map(this::score);
    }

    /** Whether a schedule runs on beyond its scenario's duration. Those frames have no truth. */
    public static boolean isOpenEnded(Scenario scenario, Schedule schedule) {
        return (double) (schedule.lastFrame() - 1) * schedule.periodS() > scenario.get(Keys.DURATION);
    }

    public ErrorProfile errors() {
        return health.errors();
    }

    /** The results so far. A run that ended before its scoring began is scored from the start. */
    public Summary summary(RunNotes notes) {
        double orbits = last == null ? 0 : (last.elapsedS() + schedule.periodS()) / orbitPeriodS;
        Optional<Summary.Accuracy> accuracy = settled.result().or(whole::result);
        Summary.Timing times = timing.result(notes);
        List<Summary.FaultResponse> faults = health.responses(notes.faultFree());
        boolean reported = anyHealth || !notes.fromRig();
        Summary.Health modes = health.result(reported);
        Map<String, Summary.Source> totals = new LinkedHashMap<>();
        sources.forEach((name, tally) -> totals.put(name, tally.result()));
        Summary unjudged = new Summary(
                Summary.FORMAT,
                scenario.get(Keys.NAME),
                scenario.get(Keys.SEED),
                last != null
                        && (last.frame().solution().frame() == schedule.lastFrame()
                                || (isOpenEnded(scenario, schedule) && notes.link() != null)),
                accuracy.orElse(null),
                !reported
                        ? null
                        : new Summary.Measurements(
                                gradientsUsed,
                                gradientsRejected,
                                starsSeen,
                                starsUsed,
                                starsRejected,
                                orbits > 0 ? (double) starsSeen / orbits : 0,
                                totals),
                times,
                traffic.hasAny() || !notes.fromRig() ? traffic.result() : null,
                notes.link(),
                modes,
                faults,
                vehicle.burns(),
                vehicle.estimates(),
                List.of(),
                List.of(),
                notes.data(),
                notes.platform(),
                notes.machine());
        return Expectations.judge(
                scenario, unjudged, Optional.ofNullable(notes.faultFree()).map(errors()::largestDifferenceM));
    }

    private Epoch score(FlownFrame frame) {
        double timeS = frame.solution().timeS();
        Epoch epoch = Epoch.of(
                frame,
                schedule.startS(),
                truth.filter(orbit -> timeS < orbit.endS() + schedule.periodS() / 2)
                        .map(orbit -> orbit.at(timeS)));
        anyHealth |= !frame.sensors().isEmpty();
        settled.add(epoch.state());
        whole.add(epoch.state());
        timing.add(frame);
        health.add(epoch);
        gradientsUsed += frame.gradients().used();
        gradientsRejected += frame.gradients().rejected();
        starsSeen += frame.starsSeen();
        starsUsed += frame.stars().used();
        starsRejected += frame.stars().rejected();
        frame.sources()
                .forEach(source -> sources.computeIfAbsent(source.name(), name -> new SourceTally())
                        .add(source));
        last = epoch;
        return epoch;
    }
}
