package dev.gradnav.flight.packet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.Fixtures;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PacketTest {
    @Test
    void theCrcHasItsPublishedCheckValue() {
        assertThat(Crc16.of("123456789".getBytes(StandardCharsets.US_ASCII), 9)).isEqualTo(0x29B1);
    }

    @Test
    void anAttitudePacketHasTheBytesThatTheStandardGives() {
        Packet packet = Fixtures.attitude(0x01020304 + 0.75).seal(Packet.SEQUENCE_MODULUS + 5);
        assertThat(HexFormat.of().formatHex(packet.bytes(), 0, 44))
                .isEqualTo("0902" + "c005" + "0027" + "01020304c000" + "3ff0000000000000" + "00".repeat(24));
        assertThat(packet.length()).isEqualTo(46);
    }

    @Property(tries = 300, seed = "1")
    void everyFieldOfEveryLayoutReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Layout layout = PacketCatalog.ALL.get(random.nextInt(PacketCatalog.ALL.size()));
        double timeS = CucTime.round(random.nextDouble(CucTime.END_S));
        Packet packet = new Packet().begin(layout, timeS);
        int entries = random.nextInt(layout.maxEntries() + 1);
        IntStream.range(0, entries).forEach(i -> packet.addEntry());
        List<Double> written = new ArrayList<>();
        eachValue(packet, (entry, field, i) -> {
            written.add((double) random.nextInt(256));
            packet.set(entry, field, i, written.get(written.size() - 1));
        });
        Packet copy = new Packet().load(packet.seal(7));
        List<Double> read = new ArrayList<>();
        eachValue(copy, (entry, field, i) -> read.add(copy.get(entry, field, i)));
        assertThat(read).isEqualTo(written);
        assertThat(copy.timeS()).isEqualTo(timeS);
        assertThat(copy.length()).isEqualTo(layout.length(entries)).isLessThanOrEqualTo(Packet.MAX_BYTES);
    }

    @Property(tries = 500, seed = "2")
    void anyFlippedBitIsRejected(@ForAll @IntRange(max = 46 * 8 - 1) int bit) {
        Packet packet = Fixtures.attitude(Fixtures.START_S);
        packet.bytes()[bit / 8] ^= (byte) (1 << (bit % 8));
        assertThat(PacketCheck.verdict(packet)).isNotEqualTo(Verdict.ACCEPTED);
    }

    @Property(tries = 2000, seed = "3")
    void noiseUnderASoundHeaderAndCrcNeverThrows(@ForAll long seed) {
        Random random = new Random(seed);
        Layout layout = PacketCatalog.ALL.get(random.nextInt(PacketCatalog.ALL.size()));
        byte[] bytes = new byte
                [random.nextBoolean()
                        ? layout.length(random.nextInt(layout.maxEntries() + 1))
                        : random.nextInt(14, 1025)];
        random.nextBytes(bytes);
        ByteBuffer.wrap(bytes).putShort((short) Packet.identification(layout));
        assertThat(PacketCheck.verdict(new Packet().load(bytes, 0, bytes.length).seal(0)))
                .isIn(
                        Verdict.ACCEPTED,
                        Verdict.TRUNCATED,
                        Verdict.OVERSIZED,
                        Verdict.NOT_FINITE,
                        Verdict.OUT_OF_RANGE,
                        Verdict.BYTE_SWAPPED);
    }

    @Test
    void eachDefectIsRejectedByItsCause() {
        assertThat(verdict(bytes -> bytes)).isEqualTo(Verdict.ACCEPTED);
        assertThat(verdict(bytes -> new byte[0])).isEqualTo(Verdict.TRUNCATED);
        assertThat(verdict(bytes -> Arrays.copyOf(bytes, 40))).isEqualTo(Verdict.TRUNCATED);
        assertThat(verdict(bytes -> Arrays.copyOf(bytes, 70))).isEqualTo(Verdict.OVERSIZED);
        assertThat(verdict(bytes -> Arrays.copyOf(bytes, 5000))).isEqualTo(Verdict.OVERSIZED);
        assertThat(verdict(bytes -> ByteBuffer.wrap(bytes).put(20, (byte) 1).array()))
                .isEqualTo(Verdict.BAD_CRC);
        assertThat(verdict(bytes -> ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putShort((short) 0x0901)
                        .putShort((short) 0xC000)
                        .putShort((short) 55)
                        .array()))
                .isEqualTo(Verdict.BYTE_SWAPPED);
        assertThat(resealed(buffer -> buffer.putShort(0, (short) 0x0877))).isEqualTo(Verdict.UNKNOWN_APID);
        assertThat(resealed(buffer -> buffer.putShort(0, (short) 0x2901))).isEqualTo(Verdict.BAD_HEADER);
        assertThat(resealed(buffer -> buffer.putDouble(20, Double.NaN))).isEqualTo(Verdict.NOT_FINITE);
        assertThat(resealed(buffer -> buffer.putDouble(20, 1e9))).isEqualTo(Verdict.OUT_OF_RANGE);
        assertThat(resealed(buffer -> buffer.order(ByteOrder.LITTLE_ENDIAN)
                        .putDouble(12, 2677.4)
                        .putDouble(20, -1338.25)))
                .isEqualTo(Verdict.BYTE_SWAPPED);
        assertThat(PacketCheck.verdict(Fixtures.attitude(0)
                        .set(AttitudePacket.QUATERNION, 0, 0.9)
                        .seal(0)))
                .isEqualTo(Verdict.OUT_OF_RANGE);
    }

    private static Verdict verdict(UnaryOperator<byte[]> damage) {
        byte[] bytes = damage.apply(Fixtures.gradient(Fixtures.START_S).toByteArray());
        return PacketCheck.verdict(new Packet().load(bytes, 0, bytes.length));
    }

    private static Verdict resealed(Consumer<ByteBuffer> change) {
        Packet packet = Fixtures.gradient(Fixtures.START_S);
        change.accept(ByteBuffer.wrap(packet.bytes()));
        return PacketCheck.verdict(packet.seal(0));
    }

    private interface Visitor {
        void visit(int entry, Field field, int component);
    }

    private static void eachValue(Packet packet, Visitor visitor) {
        Layout layout = packet.layout();
        for (int entry = -1; entry < packet.entries(); entry++) {
            for (Field field : entry < 0 ? layout.fields() : layout.entryFields()) {
                for (int i = 0; i < field.count() && (layout.maxEntries() == 0 || field != layout.entryCount()); i++) {
                    visitor.visit(Math.max(entry, 0), field, i);
                }
            }
        }
    }
}
