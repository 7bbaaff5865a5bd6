package dev.gradnav.ground.codec;

import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.flight.packet.RefractionPacket;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Sound packets of every layout, with no entry, one and the most, and with random values in every field. */
final class Samples {
    private final Random random = new Random(1);

    private Samples() {}

    static List<Packet> all() {
        Samples samples = new Samples();
        return PacketCatalog.ALL.stream()
                .flatMap(layout -> IntStream.of(0, Math.min(1, layout.maxEntries()), layout.maxEntries())
                        .mapToObj(entries -> samples.packet(layout, entries)))
                .toList();
    }

    static String hex(Packet packet) {
        return HexFormat.of().formatHex(packet.toByteArray());
    }

    private Packet packet(Layout layout, int entries) {
        Packet packet = new Packet().begin(layout, random.nextDouble(0x1p32 - 1));
        layout.fields().stream()
                .filter(field -> layout.maxEntries() == 0 || !field.equals(layout.entryCount()))
                .forEach(field -> fill(packet, 0, field));
        for (int i = 0; i < entries; i++) {
            int entry = packet.addEntry();
            layout.entryFields().forEach(field -> fill(packet, entry, field));
        }
        return packet.seal(random.nextInt(Packet.SEQUENCE_MODULUS));
    }

    private void fill(Packet packet, int entry, Field field) {
        double[] values =
                IntStream.range(0, field.count()).mapToDouble(i -> value(field)).toArray();
        boolean unit = field.equals(AttitudePacket.QUATERNION) || field.equals(RefractionPacket.DIRECTION);
        double norm = unit ? Math.sqrt(Arrays.stream(values).map(v -> v * v).sum()) : 1;
        for (int i = 0; i < values.length; i++) {
            packet.set(entry, field, i, values[i] / norm);
        }
    }

    private double value(Field field) {
        return switch (field.encoding()) {
            case U8, U16, U32, U64 -> {
                double codes = Math.min(0x1p53, Math.pow(256, field.encoding().bytes()));
                yield (double) random.nextLong((long) Math.min(codes, field.maximum() + 1));
            }
            // Quarters are the same in decimals, as a float and as a double.
            case F32 -> random.nextInt(-40_000, 40_000) / 4.0;
            case F64 -> random.nextDouble(Math.max(-1e15, field.minimum()), Math.min(1e15, field.maximum()));
        };
    }
}
