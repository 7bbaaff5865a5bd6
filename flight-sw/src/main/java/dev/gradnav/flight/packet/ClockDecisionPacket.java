package dev.gradnav.flight.packet;

import java.util.List;

/** What a paced flight did to its clock. It enters the ring like a packet, so a replay reports the same. */
public final class ClockDecisionPacket {
    /** What was done. */
    public enum Decision {
        /** The clock was set, or put forward. The frames that it passed over are no deadline misses. */
        SET(EventKind.CLOCK_SET),
        /** It was put back, and the frames wait until it has caught up. */
        PUT_BACK(EventKind.CLOCK_PUT_BACK),
        /** It was stopped, since the sensors repeat one time or the operator paused it. */
        STOPPED(EventKind.CLOCK_STOPPED),
        /** It has been slewed by this much since the last such decision. */
        STEERED(EventKind.CLOCK_STEERED);

        private final EventKind event;

        Decision(EventKind event) {
            this.event = event;
        }

        public EventKind event() {
            return event;
        }
    }

    private static final Layout.Builder FIELDS = Layout.of(
            "clock_decision",
            Layout.Kind.LINK,
            0x405,
            "Only in recordings: what a paced flight did to its clock. The time tag is the clock's time after that.");

    public static final Field DECISION = FIELDS.code("decision", Decision.values(), "What was done");
    public static final Field OFFSET = FIELDS.reals(
            "offset_s", Encoding.F64, 1, "The sensors' time, or the commanded one, less the clock's before");
    public static final Layout LAYOUT = FIELDS.build();

    private static final List<Decision> DECISIONS = List.of(Decision.values());

    private ClockDecisionPacket() {}

    public static Decision decision(Packet packet) {
        return DECISIONS.get(packet.getInt(DECISION));
    }
}
