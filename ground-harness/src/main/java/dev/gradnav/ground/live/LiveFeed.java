package dev.gradnav.ground.live;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Series;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.FlightEvent;
import dev.gradnav.ground.score.FlownFrame;
import dev.gradnav.ground.score.FrameAssembler;
import dev.gradnav.ground.score.ScoredState;
import dev.gradnav.ground.setup.FlightTables;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.truth.Trajectory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the live page shows. The telemetry's thread only files frames and events, in bounded lists. Scoring them is left
 * to the thread that the page asks on.
 */
final class LiveFeed implements PacketSink {
    private static final int MAX_FRAMES = 1500;
    private static final int MAX_EVENTS = 100;

    private final Upload upload;
    private final FrameAssembler assembler = new FrameAssembler();
    private volatile Optional<Trajectory> truth;
    private volatile List<Fault> faults;
    private volatile boolean ended;

    /** Every {@code stride}th frame, so that they always span the whole flight so far. */
    private final List<FlownFrame> frames = new ArrayList<>();

    private final Deque<FlightEvent> events = new ArrayDeque<>();
    private @Nullable FlownFrame latest;
    private long stride = 1;
    private long misses;
    private double worstLatencyUs;

    LiveFeed(Upload upload, List<Fault> faults, Optional<Trajectory> truth) {
        this.upload = upload;
        this.faults = faults;
        this.truth = truth;
    }

    @Override
    public synchronized void accept(Packet packet) {
        if (packet.is(EventPacket.LAYOUT)) {
            events.addFirst(FlightEvent.of(packet, upload.schedule().startS()));
            if (events.size() > MAX_EVENTS) {
                events.removeLast();
            }
        }
        assembler.add(packet).ifPresent(this::add);
    }

    /** A fault has been injected, and may have changed the truth. */
    void change(List<Fault> newFaults, Trajectory newTruth) {
        faults = newFaults;
        truth = Optional.of(newTruth);
    }

    void end() {
        ended = true;
    }

    ObjectNode state() {
        ObjectNode state = Json.MAPPER.createObjectNode().put("ended", ended);
        List<FlownFrame> shown;
        List<FlightEvent> recent;
        synchronized (this) {
            shown = new ArrayList<>(frames);
            if (latest != null && latest.solution().frame() % stride != 0) {
                shown.add(latest);
            }
            recent = List.copyOf(events);
            state.put("misses", misses).put("worst_latency_us", worstLatencyUs);
        }
        state.set("events", Json.MAPPER.valueToTree(recent));
        ArrayNode marks = state.putArray("faults");
        faults.forEach(fault -> marks.addObject()
                .put("at_s", fault.atS())
                .put("end_s", Double.isFinite(fault.endS()) ? fault.endS() : null));
        Series series = new Series(state.putObject("series"));
        shown.forEach(frame -> plot(frame, series));
        if (!shown.isEmpty()) {
            FlownFrame last = shown.get(shown.size() - 1);
            state.put("mode", Field.label(last.solution().mode()));
            last.sensors().stream().map(Field::label).forEach(state.putArray("sensors")::add);
            ObjectNode sources = state.putObject("sources");
            last.sources().forEach(source -> sources.put(source.name(), Field.label(source.health())));
        }
        return state;
    }

    private void add(FlownFrame frame) {
        latest = frame;
        misses += frame.timing().skipped() + (frame.timing().missed() ? 1 : 0);
        worstLatencyUs = Math.max(worstLatencyUs, frame.timing().latencyUs());
        if (frames.size() == MAX_FRAMES) {
            stride *= 2;
            frames.removeIf(old -> old.solution().frame() % stride != 0);
        }
        if (frame.solution().frame() % stride == 0) {
            frames.add(frame);
        }
    }

    private void plot(FlownFrame frame, Series series) {
        double timeS = frame.solution().timeS();
        ScoredState scored = Epoch.of(
                        frame,
                        upload.schedule().startS(),
                        truth.filter(orbit -> timeS <= orbit.endS() + Inputs.SPAN_TOLERANCE_S)
                                .map(orbit -> orbit.at(timeS)))
                .state();
        Vector3 fixed = FlightTables.vector(scored.estimate().getPosition());
        upload.rotation().inertialToFixed(timeS, new Matrix3()).apply(fixed, fixed);
        series.add(scored);
        series.add("latitude", Math.toDegrees(Math.asin(fixed.z() / fixed.norm())));
        series.add("longitude", Math.toDegrees(Math.atan2(fixed.y(), fixed.x())));
        series.add("stars", frame.starsSeen());
        series.add("margin", upload.schedule().deadlineMs() - frame.timing().latencyUs() / 1000);
    }
}
