package dev.gradnav.ground.bench;

import dev.gradnav.flight.executive.Waiting;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.ground.format.AtomicFile;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.format.OutputFolder;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs each part of the benchmark in turn, and writes the results. */
public final class Bench {
    private static final String JSON = "bench.json";
    private static final int PARTS = 7;

    private final Effort effort;
    private final Waiting waiting;
    private final Operator operator;

    public Bench(Effort effort, Waiting waiting, Operator operator) {
        this.effort = effort;
        this.waiting = waiting;
        this.operator = operator;
    }

    public BenchResult run(Path folder) throws IOException {
        OutputFolder.require(folder, JSON, "a benchmark");
        BenchResult result;
        try (Operator.Progress progress = operator.begin("Benchmark", PARTS)) {
            result = measure(progress);
        }
        AtomicFile.write(folder.resolve(JSON), Json.pretty(result));
        new BenchReport(result).page().writeTo(folder.resolve(ResultFiles.REPORT));
        return result;
    }

    private BenchResult measure(Operator.Progress progress) throws IOException {
        Machine machine = Machine.current();
        BenchResult.StartUp startUp = StartUpProbe.measure(machine);
        progress.reach(1);
        List<BenchResult.Kernel> kernel = new KernelBench().measure(effort.kernel());
        progress.reach(2);
        Workload workload = Workload.simulate(effort.flightS());
        progress.reach(3);
        BenchResult.Frame differenced = new FrameBench(workload).measure(FilterKind.DIFFERENCED, effort.frames());
        progress.reach(4);
        BenchResult.Frame augmented = new FrameBench(workload).measure(FilterKind.AUGMENTED, effort.frames());
        progress.reach(5);
        BenchResult.RealSky realSky = SkyBench.measure(workload, effort);
        progress.reach(6);
        PipelineBench pipeline = new PipelineBench(workload, waiting, effort.pipeline());
        BenchResult.Pipeline flow = pipeline.measure();
        BenchResult.Kernel headline = KernelBench.at(kernel, KernelBench.HEADLINE_DEGREE);
        Map<String, BenchResult.Frame> frames = new LinkedHashMap<>();
        frames.put(Field.label(FilterKind.DIFFERENCED), differenced);
        frames.put(Field.label(FilterKind.AUGMENTED), augmented);
        return new BenchResult(
                BenchResult.FORMAT,
                headline.orekitTensorUs() / headline.tensorUs(),
                headline.orekitTensorUs() / headline.scalarTensorUs(),
                headline.orekitAccelerationUs() / headline.accelerationUs(),
                differenced.orekitMedianUs() / differenced.medianUs(),
                augmented.orekitMedianUs() / augmented.medianUs(),
                pipeline.allocatedBytesPerFrame(),
                machine,
                kernel,
                KernelBench.costExponent(kernel),
                frames,
                realSky,
                FixBench.measure(workload, effort.pipeline()),
                flow,
                startUp);
    }
}
