package dev.gradnav.ground.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.UploadCodec;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.scenario.ScenarioReader;
import java.io.ByteArrayOutputStream;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SkyBenchTest {
    @Test
    void itsSettingIsThatOfTheScenarioFile() {
        Function<Supplier<ScenarioReader>, byte[]> flown = setting -> {
            Workload workload = Workload.simulate(setting, 6000);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.writeBytes(UploadCodec.encode(workload.upload(FilterKind.AUGMENTED)));
            workload.frames().forEach(frame -> frame.forEach(packet -> bytes.writeBytes(packet.toByteArray())));
            return bytes.toByteArray();
        };
        assertThat(flown.apply(() -> new ScenarioReader("the benchmark", SkyBench.REAL_SKY)))
                .isEqualTo(flown.apply(() -> new ScenarioReader(Cli.ROOT.resolve("config/real-sky.yaml"))));
    }
}
