package dev.gradnav.ground.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.Encoding;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.Verdict;
import java.math.BigDecimal;
import java.util.HexFormat;

/** A packet as one JSON object, with its layout's field names. */
public final class PacketJson {
    private PacketJson() {}

    /** A packet that is not sound is shown by its verdict and its bytes. */
    public static ObjectNode of(Packet packet) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        Verdict verdict = PacketCheck.verdict(packet);
        if (verdict != Verdict.ACCEPTED) {
            return json.put("packet", "invalid")
                    .put("cause", Field.label(verdict))
                    .put("hex", HexFormat.of().formatHex(packet.toByteArray()));
        }
        Layout layout = packet.layout();
        json.put("packet", layout.name())
                .put("count", packet.sequenceCount())
                .put("time_s", new BigDecimal(packet.timeS()));
        layout.fields().forEach(field -> json.set(field.name(), values(packet, 0, field)));
        if (layout.maxEntries() > 0) {
            ArrayNode entries = json.putArray(layout.entryCount().name());
            for (int entry = 0; entry < packet.entries(); entry++) {
                ObjectNode one = entries.addObject();
                for (Field field : layout.entryFields()) {
                    one.set(field.name(), values(packet, entry, field));
                }
            }
        }
        return json;
    }

    private static JsonNode values(Packet packet, int entry, Field field) {
        ArrayNode values = Json.MAPPER.createArrayNode();
        for (int i = 0; i < field.count(); i++) {
            double value = packet.get(entry, field, i);
            if (field.encoding() == Encoding.F64) {
                values.add(value);
            } else if (field.encoding() == Encoding.F32) {
                values.add((float) value);
            } else if (field.codes().isEmpty()) {
                values.add((long) value);
            } else {
                values.add(field.codes().get((int) value));
            }
        }
        return field.count() == 1 ? values.get(0) : values;
    }
}
