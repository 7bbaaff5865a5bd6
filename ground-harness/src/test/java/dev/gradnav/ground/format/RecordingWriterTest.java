package dev.gradnav.ground.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.executive.RecordKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordingWriterTest {
    private final ByteArrayOutputStream disk = new ByteArrayOutputStream();
    private int room = 1000;

    @Test
    void aDiskThatFillsAndClearsLeavesWholeRecordsAndAMarkedGap() throws IOException {
        int refused = 0;
        try (RecordingWriter writer = new RecordingWriter(new Disk())) {
            for (int i = 0; i < 1000; i++) {
                room = i == 900 ? Integer.MAX_VALUE : room;
                try {
                    writer.write(RecordKind.PACKET, new byte[123], 123);
                    writer.flush();
                } catch (IOException e) {
                    refused++;
                }
            }
        }
        ByteBuffer file = ByteBuffer.wrap(disk.toByteArray());
        Map<Integer, Long> counts = new HashMap<>();
        for (int at = 0; at < file.limit(); at += file.getInt(at) + 9) {
            counts.merge((int) file.get(at + 4), file.get(at + 4) == 4 ? file.getLong(at + 5) : 1, Long::sum);
        }
        assertThat(refused).isPositive();
        assertThat(counts).isEqualTo(Map.of(1, 1000L - refused, 4, (long) refused));
    }

    private final class Disk implements WritableByteChannel {
        @Override
        public int write(ByteBuffer bytes) throws IOException {
            int count = Math.min(bytes.remaining(), room - disk.size());
            if (count == 0) {
                throw new IOException("No space left on device");
            }
            IntStream.range(0, count).forEach(i -> disk.write(bytes.get()));
            return count;
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}
