package dev.gradnav.ground.api;

import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.run.FlightListener;
import dev.gradnav.ground.run.InjectableSensors;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.FlightEvent;
import dev.gradnav.ground.score.ScoredState;
import dev.gradnav.ground.score.Scorer;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.sim.truth.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Keeps what a flight's summary leaves out. The telemetry may come on another thread. */
final class ResultCollector implements FlightListener {
    private final List<FlightResult.Event> events = new ArrayList<>();
    private final List<FlightResult.Frame> frames = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    @Override
    public PacketSink begin(
            Scenario scenario, Upload upload, Optional<Trajectory> truth, Optional<InjectableSensors> sensors) {
        Scorer scorer = new Scorer(scenario, upload, truth);
        return packet -> {
            synchronized (this) {
                if (packet.is(EventPacket.LAYOUT)) {
                    FlightEvent event = FlightEvent.of(packet, upload.schedule().startS());
                    events.add(new FlightResult.Event(
                            event.timeS(), EventPacket.kind(packet), event.subject(), event.message()));
                }
                scorer.add(packet).map(ResultCollector::frame).ifPresent(frames::add);
            }
        };
    }

    synchronized void note(String message) {
        notes.add(message);
    }

    synchronized FlightResult finish(Summary summary) {
        return new FlightResult(summary, events, frames, notes);
    }

    private static FlightResult.Frame frame(Epoch epoch) {
        ScoredState.Miss miss = epoch.miss().orElseThrow();
        return new FlightResult.Frame(
                epoch.elapsedS(),
                epoch.frame().solution(),
                axes(miss.position()),
                axes(epoch.state().positionSigma()),
                axes(miss.velocity()),
                miss.nees());
    }

    private static FlightResult.Axes axes(Vector3D vector) {
        return new FlightResult.Axes(vector.getX(), vector.getY(), vector.getZ(), vector.getNorm());
    }
}
