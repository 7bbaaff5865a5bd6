package dev.gradnav.flight.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.packet.Packet;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeframerTest {
    private final LinkCounts counts = new LinkCounts();
    private final List<byte[]> found = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Framing.class)
    void everySoundPacketIsFoundAmongDamageAndFragments(Framing framing) {
        Random random = new Random(1);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        List<byte[]> sound = new ArrayList<>();
        long lostBytes = 0;
        for (int k = 0; k < 2000; k++) {
            Packet packet = (k % 2 == 0 ? Fixtures.attitude(k) : Fixtures.gradient(k)).seal(k);
            byte[] framed = framing.frame(packet);
            switch (k % 50) {
                case 7 -> framed[random.nextInt(framed.length)] ^= (byte) (1 + random.nextInt(255));
                case 20 -> framed = Arrays.copyOf(framed, 1 + random.nextInt(framed.length - 3));
                case 33 -> random.nextBytes(framed);
                default -> {
                    sound.add(packet.toByteArray());
                    lostBytes -= framed.length;
                }
            }
            lostBytes += framed.length;
            stream.writeBytes(framed);
        }
        Deframer deframer = new Deframer(framing, counts, packet -> found.add(packet.toByteArray()));
        ByteBuffer bytes = ByteBuffer.wrap(stream.toByteArray());
        while (bytes.hasRemaining()) {
            byte[] fragment = new byte[Math.min(bytes.remaining(), 1 + random.nextInt(200))];
            bytes.get(fragment);
            deframer.buffer().put(fragment);
            deframer.scan();
        }
        assertThat(found).containsExactlyElementsOf(sound);
        assertThat(counts.get(LinkCounts.Item.DAMAGED)).isEqualTo(120);
        assertThat(counts.get(LinkCounts.Item.NOISE_BYTES)).isEqualTo(lostBytes);
    }

    @Test
    void aDamagedLengthDoesNotHoldBackTheNextPacket() {
        byte[] damaged = Fixtures.attitude(1).toByteArray();
        damaged[4] = 3;
        Deframer deframer = new Deframer(Framing.PLAIN, counts, packet -> found.add(packet.toByteArray()));
        deframer.buffer().put(damaged).put(Fixtures.gradient(2).toByteArray());
        deframer.scan();
        assertThat(found).containsExactly(Fixtures.gradient(2).toByteArray());
    }

    @Test
    void theMarkerIsThatOfCcsds() {
        assertThat(HexFormat.of().formatHex(Framing.MARKED.frame(Fixtures.attitude(1))))
                .startsWith("1acffc1d0902");
    }
}
