package dev.gradnav.ground.bench;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.ground.report.Heading;
import dev.gradnav.ground.report.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A benchmark's result in words, and as a page. */
public record BenchReport(BenchResult result) {

    /** The lines that the command prints. */
    public List<String> lines() {
        return Stream.concat(
                        Stream.of(headline(), "  " + machine()),
                        findings().stream().map(line -> "  " + line))
                .toList();
    }

    Html page() {
        BenchResult.Pipeline pipeline = result.pipeline();
        Map<String, Html> slots = Map.of(
                "rates",
                        Html.table(
                                List.of("Rate, Hz", "Frames", "Missed", "Holds"),
                                pipeline.rates().stream()
                                        .map(rate -> List.of(
                                                Decimals.exact(rate.hz()),
                                                Long.toString(rate.frames()),
                                                Figures.percent(rate.missedShare()),
                                                rate.held() ? "yes" : "no"))
                                        .toList()),
                "frames",
                        Html.table(
                                List.of(
                                        "Filter",
                                        "Median, µs",
                                        "Its gravity alone",
                                        "Orekit",
                                        "Error, m",
                                        "Orekit's error, m"),
                                result.frames().entrySet().stream()
                                        .map(entry -> Figures.numbers(
                                                entry.getKey(),
                                                entry.getValue().medianUs(),
                                                entry.getValue().gravityUs(),
                                                entry.getValue().orekitMedianUs(),
                                                entry.getValue().positionRmsM(),
                                                entry.getValue().orekitPositionRmsM()))
                                        .toList()),
                "kernel",
                        Html.table(
                                List.of("Degree", "Tensor, µs", "Scalar path", "Orekit", "Acceleration, µs", "Orekit"),
                                result.kernel().stream()
                                        .map(row -> Figures.numbers(
                                                Integer.toString(row.degree()),
                                                row.tensorUs(),
                                                row.scalarTensorUs(),
                                                row.orekitTensorUs(),
                                                row.accelerationUs(),
                                                row.orekitAccelerationUs()))
                                        .toList()));
        return Html.page(
                "bench",
                new Heading("Benchmark", machine(), pipeline.highestRateHz() != null, headline(), findings()),
                slots,
                Json.MAPPER.valueToTree(result),
                result.machine().platform());
    }

    private String headline() {
        Double hz = result.pipeline().highestRateHz();
        return hz == null
                ? "No frame rate held its deadline"
                : "This computer holds " + Decimals.exact(hz) + " frames a second";
    }

    private String machine() {
        Machine machine = result.machine();
        return machine.processor() + ", " + machine.cores() + " cores, "
                + machine.platform().kernel() + " kernel; " + machine.jvm() + "; collectors " + machine.collector();
    }

    private List<String> findings() {
        BenchResult.Pipeline pipeline = result.pipeline();
        List<String> lines = new ArrayList<>();
        lines.add("Kernel at degree 120: the tensor is " + Figures.number(result.kernelVsOrekit())
                + " times as fast as Orekit's (scalar path " + Figures.number(result.scalarKernelVsOrekit())
                + "), the acceleration " + Figures.number(result.accelerationVsOrekit()) + " times");
        result.frames()
                .forEach((kind, frame) -> lines.add("Frame, " + kind + ": " + Figures.number(frame.medianUs())
                        + " us, " + Figures.number(frame.orekitMedianUs() / frame.medianUs())
                        + " times as fast as Orekit, " + Figures.number(frame.frameOverGravity())
                        + " times its gravity evaluations"));
        lines.add("Frame under real weather: " + Figures.number(result.realSky().meanUs()) + " us on average, "
                + Figures.number(result.realSky().overBaseline()) + " times the baseline's augmented frame, allocating "
                + Figures.orElse(result.realSky().allocatedBytesPerFrame(), " bytes", ""));
        lines.add("Position fix at degree " + result.fix().degree() + ": "
                + Figures.number(result.fix().medianUs()) + " us, allocating "
                + Figures.orElse(result.fix().allocatedBytes(), " bytes", ""));
        lines.add("Pipeline, each second: " + Figures.number(pipeline.framesPerS()) + " frames, "
                + Figures.number(pipeline.packetsValidatedPerS()) + " packets validated, "
                + Figures.number(pipeline.packetsThroughRingPerS()) + " through the ring");
        lines.add("Allocated: " + Figures.orElse(result.allocatedBytesPerFrame(), " bytes a frame", ""));
        lines.add("Start-up: " + Figures.number(result.startUp().seconds()) + " s to the first solution, then "
                + Figures.number(result.startUp().heapMb()) + " MB of heap");
        return lines;
    }
}
