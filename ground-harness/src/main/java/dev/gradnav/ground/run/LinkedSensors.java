package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.link.PacketSocket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.format.Addresses;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the simulator alone, on a UDP link. It keeps no state of its own: it asks the flight software where that is, and
 * simulates up to there, so either end may be restarted.
 */
public final class LinkedSensors {
    /** Packets between syncs in lockstep. So many fit in any socket's buffer. */
    private static final int BURST = 64;

    /**
     * The link's settings.
     *
     * @param pace null to follow the flight software's
     * @param patience how long the flight software may stay silent; null for ever
     */
    public record Settings(
            InetSocketAddress flight,
            InetSocketAddress bind,
            @Nullable Double pace,
            @Nullable Duration patience) {}

    private final Settings settings;
    private final Operator operator;
    private final Inputs inputs;
    private final Schedule schedule;
    private volatile boolean stopped;

    public LinkedSensors(Scenario scenario, Settings settings, Operator operator) {
        this.settings = settings;
        this.operator = operator;
        inputs = new Inputs(scenario, operator::note);
        schedule = new UploadSetup(inputs).schedule();
    }

    public void run() throws IOException {
        SensorSetup setup = new SensorSetup(inputs);
        try (PacketSocket socket = Addresses.bind("--bind", settings.bind())) {
            Mission mission = SimulatedRun.mission(inputs, inputs.scenario().get(Keys.DURATION), operator);
            PacedFeed.warmUp(setup.sensors(mission), inputs.endS());
            operator.onInterrupt(() -> stopped = true);
            FlightClient flight = new FlightClient(socket, settings.flight());
            Optional<Packet> status = connect(flight);
            try (Operator.Progress progress = operator.begin("Sensors", schedule.lastFrame() + 1)) {
                if (status.isPresent() && status.get().get(StatusPacket.PACE) > 0) {
                    paced(flight, status.get(), setup.sensors(mission), progress);
                } else {
                    lockstep(flight, status, () -> setup.sensors(mission), progress);
                }
            }
        }
    }

    private void lockstep(
            FlightClient flight, Optional<Packet> first, Supplier<PacketSource> fresh, Operator.Progress progress)
            throws IOException {
        PacketSource sensors = fresh.get();
        List<Packet> packets = List.of();
        long held = -1;
        for (Optional<Packet> status = first; status.isPresent() && !stopped; status = step(flight, held, packets)) {
            long frame = status.get().getLong(StatusPacket.NEXT_FRAME);
            if (frame > schedule.lastFrame()) {
                flight.ask(SyncPacket.Request.END, 0);
                return;
            }
            if (frame != held) {
                // A flight that restarted from a checkpoint is behind, and the noise can only be replayed from its
                // start.
                sensors = frame < held ? fresh.get() : sensors;
                sensors.emitUntil(schedule.timeOf(frame - 1), packet -> {});
                packets = sensors.collectUntil(schedule.timeOf(frame));
                held = frame;
                progress.reach(frame);
            }
        }
    }

    /** Sends a frame's packets, again where some were lost, and asks for the frame. Returns the latest status. */
    private Optional<Packet> step(FlightClient flight, long frame, List<Packet> packets) throws IOException {
        int from = 0;
        while (!stopped) {
            int to = Math.min(packets.size(), from + BURST);
            packets.subList(from, to).forEach(flight::accept);
            Optional<Packet> status =
                    flight.ask(to == packets.size() ? SyncPacket.Request.STEP : SyncPacket.Request.POLL, frame);
            if (status.isEmpty()) {
                return connect(flight);
            }
            if (status.get().getLong(StatusPacket.NEXT_FRAME) != frame) {
                return status;
            }
            if (status.get().getInt(StatusPacket.COMPLETE) != 0 && to == packets.size()) {
                throw new InputException("the flight software will not fly frame " + frame
                        + "; give both ends the same duration_s and --pace");
            }
            from = status.get().getInt(StatusPacket.COMPLETE) != 0 ? to : from;
        }
        return Optional.empty();
    }

    private void paced(FlightClient flight, Packet status, PacketSource sensors, Operator.Progress progress) {
        MissionClock mission = new MissionClock(System.nanoTime(), status.timeS(), status.get(StatusPacket.PACE));
        double endS = schedule.timeOf(schedule.lastFrame());
        if (status.getInt(StatusPacket.RUNNING) != 0) {
            while (sensors.nextTimeS() < Math.min(endS, mission.timeAt(System.nanoTime())) && !stopped) {
                sensors.emitUntil(sensors.nextTimeS(), packet -> {});
            }
        } else {
            sensors.emitUntil(
                    Math.min(endS, schedule.timeOf(status.getLong(StatusPacket.NEXT_FRAME) - 1)), packet -> {});
            mission = new MissionClock(System.nanoTime() + PacedFeed.LEAD_NANOS, sensors.nextTimeS(), mission.pace());
        }
        PacedFeed feed = new PacedFeed(sensors, mission, flight, () -> stopped);
        for (long frame = schedule.frameAtOrAfter(sensors.nextTimeS());
                frame <= schedule.lastFrame() && !stopped;
                frame++) {
            feed.deliverUntil(schedule.timeOf(frame));
            progress.reach(frame);
        }
    }

    /** Polls until the flight software answers. Empty if told to stop first. */
    private Optional<Packet> connect(FlightClient flight) throws IOException {
        long since = System.nanoTime();
        for (int attempt = 0; !stopped; attempt++) {
            Optional<Packet> status = flight.ask(SyncPacket.Request.POLL, 0);
            if (status.isPresent()) {
                requireAgreement(status.get());
                return status;
            }
            if (attempt == 0) {
                operator.note("waiting for the flight software at " + Addresses.show(settings.flight()));
            }
            if (settings.patience() != null
                    && System.nanoTime() - since > settings.patience().toNanos()) {
                throw new IOException("no answer from the flight software at " + Addresses.show(settings.flight()));
            }
        }
        return Optional.empty();
    }

    private void requireAgreement(Packet status) {
        if (status.get(StatusPacket.START) != schedule.startS()
                || status.get(StatusPacket.PERIOD) != schedule.periodS()) {
            throw new InputException(
                    "the flight software has another start or flight.period_s; give both ends the same scenario");
        }
        double pace = status.get(StatusPacket.PACE);
        if (settings.pace() != null && settings.pace() != pace) {
            throw new InputException("the flight software runs at --pace " + (pace == 0 ? "max" : Decimals.exact(pace))
                    + "; give the sensors the same, or leave theirs out");
        }
    }
}
