package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.navigator.Checkpoint;
import dev.gradnav.flight.navigator.NavigationLoop;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.instrument.PacketSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AugmentedTest {
    private static final String AUGMENTED = "flight.filter=augmented";
    private static final String ERROR = "accuracy.position_rms_m.total";
    private static final String SKY = "truth.sky={oblate_limb: true, aberration: true}";

    @TempDir
    private Path temp;

    @Test
    void itBeatsTheDifferencedFilterWithAnHonestCovariance() throws IOException {
        Cli.run("campaign", Campaigns.file(temp, """
        seeds: {count: 8}
        set: {duration_s: 43200, score_from_s: 21600, truth.sky.density_error: 0.01}
        cases:
          differenced: {}
          augmented: {flight.filter: augmented, expect: {mean_nees: {mean: [1, 4.5]}}}
          accelerometers: {flight.filter: augmented, sensors.gradiometer.model: accelerometers}
        """), "--out", temp.resolve("out"))
                .succeeded();
        JsonNode summary = Cli.summary(temp.resolve("out"));
        IntToDoubleFunction median =
                group -> Cli.number(summary, "groups." + group + ".statistics.position_rms_m.median.value");
        assertThat(median.applyAsDouble(1)).isLessThan(median.applyAsDouble(0) / 1.2);
        assertThat(Cli.number(summary, "groups.2.statistics.mean_nees.mean.value"))
                .isBetween(1.0, 4.5);
        assertThat(median.applyAsDouble(2)).isLessThan(median.applyAsDouble(0) / 1.2);
    }

    /** An oscillator that stays at the orbit frequency leaves about 40 m of cross-track error here, and so loses. */
    @Test
    void itBeatsTheDifferencedFilterFarFromTheOrbitFrequency() throws IOException {
        Cli.run("campaign", Campaigns.file(temp, """
        seeds: {count: 4}
        set: {duration_s: 43200, score_from_s: 21600, sensors.gradiometer.periodic_frequency_offset: 0.5}
        cases:
          differenced: {}
          augmented: {flight.filter: augmented, expect: {mean_nees: {mean: [1, 4]}}}
        """), "--out", temp.resolve("out"))
                .succeeded();
        JsonNode summary = Cli.summary(temp.resolve("out"));
        assertThat(Cli.number(summary, "groups.1.statistics.position_rms_m.mean.value"))
                .isLessThan(Cli.number(summary, "groups.0.statistics.position_rms_m.mean.value"));
    }

    /** The simulator and the flight software share no code for the limb or for aberration. */
    @Test
    void theFlightModelsUndoTheSimulatedSky() throws IOException {
        String quiet = "sensors={gradiometer: {white_noise_e: 0.01, periodic_amplitude_e: 0},"
                + " refraction: {noise_arcsec: 0.05}}";
        assertThat(Cli.number(fly("modelled", AUGMENTED, quiet, SKY), ERROR)).isLessThan(10);
        for (String effect : List.of("oblate_limb", "aberration")) {
            assertThat(Cli.number(fly(effect, AUGMENTED, quiet, SKY, "flight.assumed.sky." + effect + "=false"), ERROR))
                    .isGreaterThan(100);
        }
    }

    @Test
    void aReplayWithOneSettingIsAFlightWithIt() throws IOException {
        fly("differenced", "flight.gravity.dynamics_degree=null");
        fly("augmented", "flight.gravity.dynamics_degree=null", AUGMENTED);
        Cli.run("replay", temp.resolve("differenced"), "--set", AUGMENTED, "--out", temp.resolve("replayed"))
                .succeeded();
        assertThat(Cli.solutions(temp.resolve("replayed"))).isEqualTo(Cli.solutions(temp.resolve("augmented")));
    }

    @Test
    void aStepInABiasIsLearnedAnew() throws IOException {
        JsonNode summary =
                fly("step", AUGMENTED, "faults=[{target: gradiometer, kind: bias_step, at_s: 4000, component: xz}]");
        assertThat(Cli.number(summary, "health.events.bias_stepped")).isEqualTo(1);
        assertThat(Cli.number(summary, "measurements.gradients_rejected")).isEqualTo(3);
    }

    @Test
    void aCheckpointHoldsEveryState() {
        Inputs inputs = new Inputs(
                new ScenarioReader("test", Cli.SHORT)
                        .set(AUGMENTED)
                        .set("sensors.gradiometer.model=accelerometers")
                        .set("truth.sky.density_error=0.01")
                        .set("flight.assumed.gradiometer.scale_error=0.001")
                        .scenario(),
                note -> {});
        Upload upload = new UploadSetup(inputs).upload();
        PacketSource sensors = new SensorSetup(inputs).sensors(new TruthSetup(inputs).mission(3000, seconds -> {}));
        List<List<Solution>> solutions = List.of(new ArrayList<>(), new ArrayList<>());
        List<NavigationLoop> navigators = solutions.stream()
                .map(list -> new NavigationLoop(upload, packet -> {
                    if (packet.is(SolutionPacket.LAYOUT)) {
                        list.add(Solution.of(packet));
                    }
                }))
                .toList();
        for (int frame = 0; frame < 100; frame++) {
            if (frame == 50) {
                StateImage image =
                        new StateImage(ByteBuffer.allocate(navigators.get(0).savedBytesMax()));
                navigators.get(0).save(image);
                navigators.get(1).restore(Checkpoint.seal(image.bytes().flip(), upload));
            }
            List<NavigationLoop> flying = navigators.subList(0, frame < 50 ? 1 : 2);
            sensors.emitUntil(upload.schedule().timeOf(frame), packet -> flying.forEach(each -> each.receive(packet)));
            for (NavigationLoop each : flying) {
                each.fly(frame, Shedding.NONE);
            }
        }
        assertThat(solutions.get(1)).isEqualTo(solutions.get(0).subList(50, 100));
    }

    private JsonNode fly(String name, String... assignments) throws IOException {
        return Cli.fly(Cli.shortScenario(temp), temp.resolve(name), assignments);
    }
}
