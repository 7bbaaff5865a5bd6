package dev.gradnav.flight.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gradnav.flight.Fixtures;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UploadCodecTest {
    private final Forecast forecast = Forecast.of(Fixtures.uniform(Fixtures.START_S, 120), 48e3);
    private final Upload upload = Fixtures.underWeather(Optional.of(forecast));
    private final byte[] bytes = UploadCodec.encode(upload);

    @Test
    void anUploadSurvives() {
        Upload back = UploadCodec.decode(ByteBuffer.wrap(bytes));

        assertThat(back).usingRecursiveComparison().ignoringFields("atmosphere").isEqualTo(upload);
        assertThat(back.atmosphere().orElseThrow().forecast().orElseThrow().toByteArray())
                .isEqualTo(forecast.toByteArray());
        assertThat(UploadCodec.encode(back)).isEqualTo(bytes);
    }

    @Test
    void itBeginsWithItsFormatAndANamedSection() {
        assertThat(new String(bytes, 0, 17, StandardCharsets.ISO_8859_1)).isEqualTo("\0\2\10schedule\0\1\0\0\0\50");
    }

    @Test
    void whatALaterReleaseWroteIsRefusedByName() {
        byte[] more = ByteBuffer.allocate(bytes.length + 12)
                .put(bytes)
                .put("\5radar\0\1\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1))
                .array();
        refuses(more, "section radar needs a newer");

        bytes[12] = 9;
        refuses(bytes, "section schedule has version 9");
        bytes[1] = 9;
        refuses(bytes, "format 9");
    }

    @Test
    void anUploadThatIsCutShortIsRefused() {
        refuses(Arrays.copyOf(bytes, bytes.length - 1), "damaged");
        refuses(Arrays.copyOf(bytes, 57), "no section filter");
    }

    private static void refuses(byte[] encoded, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UploadCodec.decode(ByteBuffer.wrap(encoded)))
                .withMessageContaining(reason);
    }
}
