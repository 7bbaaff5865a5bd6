package dev.gradnav.flight.link;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.packet.ClockPacket;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.SequenceCounts;
import dev.gradnav.flight.packet.SignedSyncPacket;
import dev.gradnav.flight.packet.StatusPacket;
import dev.gradnav.flight.packet.SubscribePacket;
import dev.gradnav.flight.packet.SyncPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Schedule;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The flight software's end of a link. It sorts what arrives, judges who sent it, and answers sync packets. */
public final class Uplink {
    private static final int POLL_MS = 100;
    private static final double SILENCE_S = 2;
    private static final double SILENT_FRAMES = 2;

    /** What a server must deal with. All else has been passed to the ring, or refused. */
    enum Arrival {
        NOTHING,
        /** A sound sensor packet, which is yet to be passed on. */
        SENSOR,
        /** A sound and permitted clock command, likewise. */
        CLOCK,
        /** Sync packets, which are yet to be answered. */
        POLL,
        STEP,
        END
    }

    private final Link link;
    private final Schedule schedule;
    private final double pace;
    private final CommandGuard commands;
    private final SyncGuard syncs;
    private final RigLock rig;
    private final Subscribers subscribers;
    private final Packet packet = new Packet();
    private final Packet status = new Packet();
    private final SequenceCounts counts = new SequenceCounts();
    private @Nullable Peer sender;
    private long arrivalNanos;
    private long frame;
    private boolean complete;

    /** The pace is zero for lockstep. {@code watchers} get the telemetry too. */
    public Uplink(Link link, List<Peer> watchers, LinkPolicy policy, Schedule schedule, double pace) {
        this.link = link;
        this.schedule = schedule;
        this.pace = pace;
        commands = new CommandGuard(policy.credentials().orElse(null), policy.allowTests());
        syncs = new SyncGuard(policy.key());
        double silenceS = Math.max(SILENCE_S, pace > 0 ? SILENT_FRAMES * schedule.periodS() / pace : 0);
        rig = new RigLock(policy, Math.round(1e9 * silenceS), pace > 0, link.counts());
        subscribers = new Subscribers(rig, watchers);
    }

    /** Where the telemetry must go. */
    public PacketSink downlink() {
        return subscribers;
    }

    /** Throws away what arrived before the flight was ready, since its age is unknown. */
    public void discardBacklog() {
        long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POLL_MS);
        boolean more = true;
        while (more && System.nanoTime() - until < 0) {
            more = link.receive(packet, 1) != null;
        }
    }

    Schedule schedule() {
        return schedule;
    }

    double pace() {
        return pace;
    }

    /** The last packet. */
    Packet packet() {
        return packet;
    }

    long arrivalNanos() {
        return arrivalNanos;
    }

    /** The frame that the last sync packet asks for, if every packet that it counts has arrived. */
    OptionalLong completeFrame() {
        return complete ? OptionalLong.of(frame) : OptionalLong.empty();
    }

    /** Waits a short while for a packet. */
    Arrival receive(FlightSoftware software) {
        Peer from = link.receive(packet, POLL_MS);
        sender = from;
        if (from == null) {
            return Arrival.NOTHING;
        }
        arrivalNanos = System.nanoTime();
        Layout sound = PacketCheck.verdict(packet) == Verdict.ACCEPTED ? packet.layout() : null;
        if (sound != null && (packet.is(SyncPacket.LAYOUT) || packet.is(SignedSyncPacket.LAYOUT))) {
            return sync(from);
        }
        boolean sensor = sound != null && sound.kind() == Layout.Kind.SENSOR;
        if (!rig.admits(from, sensor, arrivalNanos)) {
            software.admit(packet, Verdict.UNAUTHENTICATED);
            return Arrival.NOTHING;
        }
        if (sensor) {
            return Arrival.SENSOR;
        }
        if (PacketCheck.isWholeCommand(packet)) {
            subscribers.expectAck(packet, from);
        }
        // The validate stage rejects a malformed packet, and can say why.
        Verdict verdict = sound == null
                ? Verdict.ACCEPTED
                : sound.kind() == Layout.Kind.COMMAND ? commands.judge(packet, from.host()) : Verdict.UNKNOWN_APID;
        if (sound != null && verdict == Verdict.ACCEPTED) {
            if (packet.is(ClockPacket.LAYOUT)) {
                return Arrival.CLOCK;
            }
            if (packet.is(SubscribePacket.LAYOUT)) {
                subscribers.add(from);
            }
        }
        software.admit(packet, verdict);
        return Arrival.NOTHING;
    }

    /** Answers the last sync packet. */
    void answer(long nextFrame, double timeS, int running) {
        reply(status.begin(StatusPacket.LAYOUT, timeS)
                .set(StatusPacket.SYNC_COUNT, packet.sequenceCount())
                .set(StatusPacket.COMPLETE, complete ? 1 : 0)
                .set(StatusPacket.RUNNING, running)
                .set(StatusPacket.NEXT_FRAME, (double) nextFrame)
                .set(StatusPacket.START, schedule.startS())
                .set(StatusPacket.PERIOD, schedule.periodS())
                .set(StatusPacket.PACE, pace));
    }

    private Arrival sync(Peer from) {
        boolean signed = packet.is(SignedSyncPacket.LAYOUT);
        SyncPacket.Request request =
                SyncPacket.Request.values()[packet.getInt(signed ? SignedSyncPacket.REQUEST : SyncPacket.REQUEST)];
        SyncGuard.Finding finding = signed ? syncs.judge(packet) : SyncGuard.Finding.SOUND;
        if (finding == SyncGuard.Finding.OUT_OF_DATE) {
            reply(syncs.challenge());
            return Arrival.NOTHING;
        }
        if (finding == SyncGuard.Finding.FORGED
                || (signed ? rig.signedSync(from, arrivalNanos) : rig.sync(from, request, arrivalNanos))
                        == RigLock.Access.NONE) {
            link.counts().add(LinkCounts.Item.REFUSED_SYNCS, 1);
            return Arrival.NOTHING;
        }
        complete = rig.complete(from, packet.getLong(signed ? SignedSyncPacket.SENT : SyncPacket.SENT));
        frame = packet.getLong(signed ? SignedSyncPacket.FRAME : SyncPacket.FRAME);
        return switch (request) {
            case POLL -> Arrival.POLL;
            case STEP -> Arrival.STEP;
            case END -> Arrival.END;
        };
    }

    private void reply(Packet answer) {
        try {
            requireNonNull(sender).send(counts.seal(answer));
        } catch (UncheckedIOException e) {
            // To the rig this is a lost packet, and it will ask again.
        }
    }
}
