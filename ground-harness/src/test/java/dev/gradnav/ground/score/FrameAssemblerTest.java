package dev.gradnav.ground.score;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.SourcePacket;
import dev.gradnav.flight.packet.TimingPacket;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameAssemblerTest {
    private final FrameAssembler assembler = new FrameAssembler();

    @Test
    void aFrameNeedsNoHealthPacket() {
        FlownFrame frame = assemble();
        assertThat(frame.sensors()).isEmpty();
        assertThat(frame.sources()).isEmpty();
    }

    @Test
    void furtherSourcesGetNamesAndTheirChannels() {
        Packet sources = new Packet().begin(SourcePacket.LAYOUT, 30);
        for (int channels : List.of(3, 1)) {
            int entry = sources.addEntry();
            sources.set(entry, SourcePacket.TYPE, 0, MeasurementType.USER.ordinal())
                    .set(entry, SourcePacket.CHANNELS, 0, channels)
                    .set(entry, SourcePacket.USED, 0, channels);
        }
        FlownFrame frame = assemble(sources);
        assertThat(frame.source("user").orElseThrow().counts().used()).isEqualTo(3);
        assertThat(IntStream.rangeClosed(5, 12)
                        .mapToObj(channel -> frame.sourceOf(new FlownFrame.Innovation(channel, 0, true))
                                .orElse("")))
                .containsExactly("gradients", "refraction", "", "user", "user", "user", "user_2", "");
    }

    private FlownFrame assemble(Packet... between) {
        assembler.add(new Packet().begin(SolutionPacket.LAYOUT, 30));
        List.of(between).forEach(assembler::add);
        return assembler.add(new Packet().begin(TimingPacket.LAYOUT, 30)).orElseThrow();
    }
}
