package dev.gradnav.flight.packet;

import java.util.List;

/** Decides whether bytes are a sound packet, from the bytes alone. */
public final class PacketCheck {
    /** How far the squared length of a quaternion or a direction may be from one. Single precision passes. */
    private static final double UNIT_TOLERANCE = 1e-5;

    /** No measurement is this small unless it is zero, but a double read backwards often is. */
    private static final double IMPLAUSIBLY_SMALL = 1e-60;

    private PacketCheck() {}

    public static Verdict verdict(Packet packet) {
        Verdict verdict = framing(packet);
        if (verdict != Verdict.ACCEPTED) {
            return verdict;
        }
        Layout layout = PacketCatalog.find(packet.apid());
        if (layout == null) {
            return Verdict.UNKNOWN_APID;
        }
        if (!packet.is(layout) || (packet.word(2) & Packet.UNSEGMENTED) != Packet.UNSEGMENTED) {
            return Verdict.BAD_HEADER;
        }
        if (packet.length() < layout.length(0) || packet.length() < layout.length(packet.entries())) {
            return Verdict.TRUNCATED;
        }
        if (packet.length() > layout.length(packet.entries())) {
            return Verdict.OVERSIZED;
        }
        return contents(packet, layout);
    }

    /** Whether the length and the CRC are sound, whatever the content. */
    public static boolean isWhole(Packet packet) {
        return framing(packet) == Verdict.ACCEPTED;
    }

    /** Whether this is a whole packet with a command's APID, and so is owed an answer. */
    public static boolean isWholeCommand(Packet packet) {
        Layout layout = PacketCatalog.find(packet.apid());
        return layout != null && layout.kind() == Layout.Kind.COMMAND && isWhole(packet);
    }

    private static Verdict framing(Packet packet) {
        int length = packet.length();
        if (length < Packet.HEADER_BYTES + Packet.CRC_BYTES) {
            return Verdict.TRUNCATED;
        }
        if (length > Packet.MAX_BYTES) {
            return Verdict.OVERSIZED;
        }
        int dataLength = length - Packet.PRIMARY_HEADER_BYTES - 1;
        if (packet.word(4) != dataLength) {
            if (Character.reverseBytes((char) packet.word(4)) == dataLength) {
                return Verdict.BYTE_SWAPPED;
            }
            return packet.word(4) > dataLength ? Verdict.TRUNCATED : Verdict.OVERSIZED;
        }
        // A CRC taken over the data and their own CRC is zero.
        return Crc16.of(packet.bytes(), length) == 0 ? Verdict.ACCEPTED : Verdict.BAD_CRC;
    }

    private static Verdict contents(Packet packet, Layout layout) {
        Verdict verdict = values(packet, layout, false);
        if (verdict != Verdict.ACCEPTED) {
            return values(packet, layout, true) == Verdict.ACCEPTED ? Verdict.BYTE_SWAPPED : verdict;
        }
        boolean unit = !packet.is(AttitudePacket.LAYOUT) || isUnit(packet, 0, AttitudePacket.QUATERNION);
        if (packet.is(RefractionPacket.LAYOUT)) {
            for (int star = 0; star < packet.entries(); star++) {
                unit &= isUnit(packet, star, RefractionPacket.DIRECTION);
            }
        }
        return unit ? Verdict.ACCEPTED : Verdict.OUT_OF_RANGE;
    }

    private static Verdict values(Packet packet, Layout layout, boolean swapped) {
        Verdict verdict = values(packet, 0, layout.fields(), swapped);
        int entries = packet.entries();
        for (int entry = 0; entry < entries && verdict == Verdict.ACCEPTED; entry++) {
            verdict = values(packet, entry, layout.entryFields(), swapped);
        }
        return verdict;
    }

    private static Verdict values(Packet packet, int entry, List<Field> fields, boolean swapped) {
        for (int f = 0; f < fields.size(); f++) {
            Field field = fields.get(f);
            boolean swap = swapped && field.encoding() == Encoding.F64;
            for (int i = 0; i < field.count(); i++) {
                double value = swap ? packet.getSwapped(entry, field, i) : packet.get(entry, field, i);
                if (!Double.isFinite(value)) {
                    return Verdict.NOT_FINITE;
                }
                if (value < field.minimum()
                        || value > field.maximum()
                        || (value != 0 && Math.abs(value) < IMPLAUSIBLY_SMALL)) {
                    return Verdict.OUT_OF_RANGE;
                }
            }
        }
        return Verdict.ACCEPTED;
    }

    private static boolean isUnit(Packet packet, int entry, Field field) {
        double squares = 0;
        for (int i = 0; i < field.count(); i++) {
            double value = packet.get(entry, field, i);
            squares += value * value;
        }
        return Math.abs(squares - 1) <= UNIT_TOLERANCE;
    }
}
