package dev.gradnav.ground.bench;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.Shared;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The baseline's packets, simulated once and then replayed. The first guess is near, since Orekit's filter has no guard
 * against the refraction law's curvature.
 *
 * @param frames the packets of each frame
 */
record Workload(Mission mission, Map<FilterKind, Upload> uploads, List<List<Packet>> frames) {

    static Workload simulate(double durationS) {
        return simulate(Workload::baseline, durationS);
    }

    /** The packets of another scenario. */
    static Workload simulate(Supplier<ScenarioReader> setting, double durationS) {
        Shared shared = new Shared(1);
        Function<FilterKind, Inputs> inputs =
                kind -> new Inputs(scenario(setting.get(), kind, durationS), note -> {}, shared);
        Map<FilterKind, Upload> uploads = Arrays.stream(FilterKind.values())
                .collect(Collectors.toMap(kind -> kind, kind -> new UploadSetup(inputs.apply(kind)).upload()));
        Inputs any = inputs.apply(FilterKind.DIFFERENCED);
        Mission mission = new TruthSetup(any).mission(durationS, seconds -> {});
        PacketSource sensors = new SensorSetup(any).sensors(mission);
        Schedule schedule = new UploadSetup(any).schedule();
        List<List<Packet>> frames = new ArrayList<>();
        LongStream.rangeClosed(0, schedule.lastFrame())
                .forEachOrdered(frame -> frames.add(sensors.collectUntil(schedule.timeOf(frame))));
        return new Workload(mission, uploads, frames);
    }

    static Scenario scenario(FilterKind kind, double durationS) {
        return scenario(baseline(), kind, durationS);
    }

    private static ScenarioReader baseline() {
        return new ScenarioReader("the benchmark", "flight: {guess_error: {position_m: 300, velocity_m_s: 0.3}}");
    }

    private static Scenario scenario(ScenarioReader setting, FilterKind kind, double durationS) {
        return setting.set(Keys.FILTER, kind, "")
                .set(Keys.DURATION, durationS, "")
                .scenario();
    }

    Upload upload(FilterKind kind) {
        return requireNonNull(uploads.get(kind));
    }

    /** The RMS error of each frame's position, over the last two thirds of the flight. */
    double errorM(List<Vector3D> positions) {
        Schedule schedule = upload(FilterKind.DIFFERENCED).schedule();
        return Math.sqrt(IntStream.range(frames.size() / 3, frames.size())
                .mapToDouble(frame -> positions
                        .get(frame)
                        .distanceSq(
                                mission.trajectory().at(schedule.timeOf(frame)).getPosition()))
                .average()
                .orElseThrow());
    }
}
