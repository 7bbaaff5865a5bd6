package dev.gradnav.flight.link;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.packet.SyncPacket;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds the link to one rig, which alone gets the telemetry and may step or end the flight. A restarted rig has a new
 * socket, so another peer may take over: by a signed sync packet at once, or else once the rig has fallen silent, by
 * polling and then sending data. docs/links.md has the rules.
 */
final class RigLock {
    /** What a sync packet's sender may do. */
    enum Access {
        STEER,
        /** It gets the status, and no more. */
        ASK,
        NONE
    }

    /** A peer, with the packets that have come from it since its last sync packet. */
    private static final class Station {
        final Peer peer;
        long arrived;
        boolean synced;

        /** It has sent sensor data, or a step after another sync packet, and so is no mere onlooker. */
        boolean working;

        Station(Peer peer) {
            this.peer = peer;
        }
    }

    private final LinkPolicy policy;
    private final long silenceNanos;
    private final boolean paced;
    private final LinkCounts counts;
    private @Nullable Station rig;
    private @Nullable Station candidate;
    private boolean signed;
    private long heardNanos;
    private volatile List<Peer> listeners = List.of();

    /** The rig counts as gone after {@code silenceNanos}. Anyone may poll a paced flight. */
    RigLock(LinkPolicy policy, long silenceNanos, boolean paced, LinkCounts counts) {
        this.policy = policy;
        this.silenceNanos = silenceNanos;
        this.paced = paced;
        this.counts = counts;
        signed = policy.signedOnly();
    }

    /** Who gets the telemetry. Any thread may ask. */
    List<Peer> listeners() {
        return listeners;
    }

    /** Judges a sync packet whose code and counter are sound. */
    Access signedSync(Peer from, long nanos) {
        signed = true;
        hear(hold(from), nanos).working = true;
        return Access.STEER;
    }

    Access sync(Peer from, SyncPacket.Request request, long nanos) {
        if (signed) {
            return Access.NONE;
        }
        boolean steps = request == SyncPacket.Request.STEP;
        if (rig == null || rig.peer.equals(from) || (steps && is(candidate, from) && yieldsTo(from, nanos))) {
            if (request == SyncPacket.Request.END && policy.key().isPresent() && !(rig != null && rig.working)) {
                return Access.NONE;
            }
            Station holder = hear(hold(from), nanos);
            holder.working |= steps && holder.synced;
            return Access.STEER;
        }
        boolean yields = yieldsTo(from, nanos);
        if (request != SyncPacket.Request.POLL || !(yields || paced)) {
            return Access.NONE;
        }
        candidate = is(candidate, from) ? candidate : new Station(from);
        // A rig may poll from one socket and send its sensors' packets from others, and so never take over.
        listeners = yields && rig.working ? List.of(rig.peer, from) : List.of(rig.peer);
        return Access.ASK;
    }

    /** Counts any other packet. False if it is a sensor's, and must be refused. */
    boolean admits(Peer from, boolean sensor, long nanos) {
        if (sensor && !signed && (rig == null || ((is(candidate, from) || !rig.synced) && yieldsTo(from, nanos)))) {
            hold(from);
        }
        if (candidate != null && candidate.peer.equals(from)) {
            candidate.arrived++;
        }
        if (rig != null && rig.peer.equals(from)) {
            rig.arrived++;
            hear(rig, nanos).working |= sensor;
            return true;
        }
        return !(sensor && signed);
    }

    /** Whether as many packets came from a peer as its sync packet says. The count starts again. */
    boolean complete(Peer from, long sent) {
        Station station = requireNonNull(is(rig, from) ? rig : candidate);
        boolean complete = station.synced && station.arrived == sent;
        station.synced = true;
        station.arrived = 0;
        return complete;
    }

    private boolean yieldsTo(Peer other, long nanos) {
        Station holder = requireNonNull(rig);
        boolean gone = !holder.peer.isConnected() || nanos - heardNanos > silenceNanos;
        return !holder.working
                || (gone && (policy.key().isEmpty() || other.host().equals(holder.peer.host())));
    }

    private Station hold(Peer peer) {
        if (rig == null || !rig.peer.equals(peer)) {
            counts.add(LinkCounts.Item.TAKEOVERS, rig != null && rig.working ? 1 : 0);
            rig = candidate != null && candidate.peer.equals(peer) ? candidate : new Station(peer);
            candidate = null;
            listeners = List.of(peer);
        }
        return rig;
    }

    private Station hear(Station holder, long nanos) {
        heardNanos = nanos;
        if (holder.working && candidate != null) {
            candidate = null;
            listeners = List.of(holder.peer);
        }
        return holder;
    }

    private static boolean is(@Nullable Station station, Peer peer) {
        return station != null && station.peer.equals(peer);
    }
}
