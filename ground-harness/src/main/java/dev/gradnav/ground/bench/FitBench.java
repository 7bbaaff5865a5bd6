package dev.gradnav.ground.bench;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.NanoClock;
import dev.gradnav.flight.executive.WarmUp;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.TimingPacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.VehicleKeys;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.Shared;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Flies a scenario's {@link HardCase}s again and again, and times each frame's stages in the thread's processor time.
 */
public final class FitBench {
    private static final String JSON = "fit.json";
    private static final List<String> STAGES = List.of("validate", "navigate", "hand_off");

    /** A made-up case lasts this long. That is enough to settle, diverge and recover. */
    private static final double ORBITS = 4;

    private static final int MOST_FRAMES = 20_000;

    private static final NanoClock PROCESSOR_TIME = new NanoClock() {
        @Override
        public long nanos() {
            return SYSTEM.cpuNanos();
        }

        @Override
        public void park(long nanos) {
            throw new IllegalStateException("no fault of a scenario waits in wall time");
        }
    };

    private record Flight(Upload upload, List<List<Packet>> frames, int framesPerCheckpoint) {}

    private final Shared shared = new Shared(1);
    private final int repeats;
    private final Operator operator;

    public FitBench(boolean quick, Operator operator) {
        repeats = quick ? 4 : 12;
        this.operator = operator;
    }

    public FitResult run(Scenario stated, Path folder) throws IOException {
        OutputFolder.require(folder, JSON, "a scenario's benchmark");
        Inputs inputs = new Inputs(stated, operator::note, shared);
        Scenario scenario = inputs.scenario();
        Upload upload = new UploadSetup(inputs).upload();
        WarmUp.run(upload, true);
        double shortS = Math.min(
                scenario.get(Keys.DURATION),
                Math.min(
                        ORBITS * upload.orbitPeriodS(),
                        MOST_FRAMES * upload.schedule().periodS()));
        Scenario shortened = scenario.with(Keys.DURATION, shortS)
                .with(Keys.SCORE_FROM, 0.0)
                .with(
                        VehicleKeys.BURNS,
                        scenario.get(VehicleKeys.BURNS).stream()
                                .filter(burn -> burn.atS() < shortS)
                                .toList());
        List<FitResult.Case> cases = new ArrayList<>();
        Map<String, String> notFlown = new LinkedHashMap<>();
        try (Operator.Progress progress = operator.begin("Benchmark", HardCase.values().length)) {
            for (HardCase hard : HardCase.values()) {
                try {
                    cases.add(measure(hard, simulate(hard, hard == HardCase.AS_STATED ? scenario : shortened)));
                } catch (InputException e) {
                    if (hard == HardCase.AS_STATED) {
                        throw e;
                    }
                    notFlown.put(Field.label(hard), String.valueOf(e.getMessage()));
                }
                progress.reach(hard.ordinal() + 1);
            }
        }
        double budgetUs = Math.min(
                1e3 * upload.schedule().deadlineMs(), 1e6 * upload.schedule().periodS());
        double worstUs =
                cases.stream().mapToDouble(FitResult.Case::worstUs).max().orElseThrow();
        FitResult result = new FitResult(
                FitResult.FORMAT,
                scenario.get(Keys.NAME),
                budgetUs,
                budgetUs / worstUs,
                cases,
                notFlown,
                Machine.current());
        AtomicFile.write(folder.resolve(JSON), Json.pretty(result));
        result.page().writeTo(folder.resolve(ResultFiles.REPORT));
        return result;
    }

    private Flight simulate(HardCase hard, Scenario scenario) {
        Inputs inputs = new Inputs(hard.applyTo(scenario), note -> {}, shared);
        Upload upload = new UploadSetup(inputs).upload();
        Mission mission = new TruthSetup(inputs).mission(scenario.get(Keys.DURATION), seconds -> {});
        PacketSource sensors = new SensorSetup(inputs).sensors(mission);
        List<List<Packet>> frames = new ArrayList<>();
        for (long frame = 0;
                frame <= Math.min(MOST_FRAMES - 1, upload.schedule().lastFrame());
                frame++) {
            frames.add(sensors.collectUntil(upload.schedule().timeOf(frame)));
        }
        hard.applyTo(frames, upload.schedule(), mission.trajectory());
        return new Flight(upload, frames, hard == HardCase.CHECKPOINT ? 1 : scenario.get(Keys.CHECKPOINT_FRAMES));
    }

    private FitResult.Case measure(HardCase hard, Flight flight) {
        Set<String> events = new TreeSet<>();
        double[][] least = fly(flight, events);
        double worstSeenUs = 0;
        for (int repeat = 0; repeat < repeats; repeat++) {
            double[][] times = fly(flight, events);
            for (int frame = 0; frame < times.length; frame++) {
                worstSeenUs = Math.max(worstSeenUs, sum(times[frame]));
                least[frame] = sum(times[frame]) < sum(least[frame]) ? times[frame] : least[frame];
            }
        }
        double[] totals = Stream.of(least).mapToDouble(FitBench::sum).toArray();
        int worst = IntStream.range(0, totals.length)
                .boxed()
                .max(Comparator.comparingDouble(frame -> totals[frame]))
                .orElseThrow();
        Map<String, Double> stages = new LinkedHashMap<>();
        IntStream.range(0, STAGES.size())
                .forEach(stage -> stages.put(
                        STAGES.get(stage),
                        Stream.of(least)
                                .mapToDouble(frame -> frame[stage])
                                .max()
                                .orElseThrow()));
        return new FitResult.Case(
                Field.label(hard),
                hard.description,
                totals.length,
                StatUtils.percentile(
                        DoubleStream.of(totals).filter(us -> us > 0).toArray(), 50),
                totals[worst],
                worst,
                stages,
                worstSeenUs,
                List.copyOf(events));
    }

    /** The microseconds by frame and stage. The packets that came during a stall count with the frame after it. */
    private static double[][] fly(Flight flight, Set<String> events) {
        double[][] times = new double[flight.frames().size()][STAGES.size()];
        Schedule schedule = flight.upload().schedule();
        FlightOptions options = new FlightOptions()
                .inline(true)
                .clock(PROCESSOR_TIME)
                .checkpoints(checkpoint -> {})
                .framesPerCheckpoint(flight.framesPerCheckpoint())
                .telemetry(packet -> {
                    if (packet.is(TimingPacket.LAYOUT)) {
                        times[(int) schedule.frameAtOrAfter(packet.timeS())] = packet.values(0, TimingPacket.STAGES);
                    } else if (packet.is(EventPacket.LAYOUT) && EventPacket.kind(packet) != EventKind.DEADLINE_MISSED) {
                        events.add(Field.label(EventPacket.kind(packet)));
                    }
                });
        try (FlightSoftware software = new FlightSoftware(flight.upload(), options)) {
            for (int frame = 0; frame < times.length; frame++) {
                flight.frames().get(frame).forEach(software::accept);
                software.step(frame);
            }
        }
        return times;
    }

    private static double sum(double[] stagesUs) {
        return stagesUs[0] + stagesUs[1] + stagesUs[2];
    }
}
