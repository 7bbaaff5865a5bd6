package dev.gradnav.ground.compare;

import static dev.gradnav.ground.compare.ResultFolder.number;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.compare.Comparison.Change;
import dev.gradnav.ground.compare.Comparison.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Judges two benchmarks. Times follow the machine and its load, so only ratios taken within one benchmark are judged,
 * and the bytes allocated.
 */
final class BenchJudge {
    /** Ratios move by a tenth or more between runs on one quiet machine. */
    private static final double LIMIT = Math.log(1.3);

    /** Orekit's frame is taken to be another program if its cost in Orekit's own tensors moves by more than this. */
    private static final double SAME_PEER = Math.log(1.5);

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final double OUT_OF_REACH = Double.MAX_VALUE;
    private static final int HEADLINE_DEGREE = 120;
    private static final int HIGHER_IS_WORSE = 1;
    private static final int LOWER_IS_WORSE = -1;

    private final JsonNode a;
    private final JsonNode b;
    private final Evidence evidence = new Evidence();
    private final List<String> oneSided = new ArrayList<>();

    private BenchJudge(JsonNode a, JsonNode b) {
        this.a = a;
        this.b = b;
    }

    static Evidence judge(JsonNode a, JsonNode b) {
        BenchJudge judge = new BenchJudge(a, b);
        judge.addSpeed("/kernel_vs_orekit", LOWER_IS_WORSE, LIMIT, bench -> kernelUs(bench, "/tensor_us"));
        judge.addSpeed(
                "/scalar_kernel_vs_orekit", LOWER_IS_WORSE, LIMIT, bench -> kernelUs(bench, "/scalar_tensor_us"));
        judge.addSpeed("/acceleration_vs_orekit", LOWER_IS_WORSE, LIMIT, bench -> kernelUs(bench, "/acceleration_us"));
        List.of("differenced", "augmented").forEach(judge::addFrame);
        judge.addSpeed("/real_sky/over_baseline", HIGHER_IS_WORSE, LIMIT, bench -> number(bench, "/real_sky/mean_us"));
        for (String bytes :
                List.of("/allocated_bytes_per_frame", "/real_sky/allocated_bytes_per_frame", "/fix/allocated_bytes")) {
            judge.add(bytes, Scale.COUNT, HIGHER_IS_WORSE, 1);
        }
        for (String time :
                List.of("/fix/median_us", "/pipeline/frames_per_s", "/pipeline/highest_rate_hz", "/start_up/seconds")) {
            judge.add(time, Scale.RATIO, HIGHER_IS_WORSE, NO_LIMIT);
        }
        judge.evidence.method.add("Two benchmarks are no sample, so fixed limits decide: a ratio of speeds that is"
                + " worse by a factor of 1.3, or a byte more allocated. Times are shown, and not judged.");
        if (!judge.oneSided.isEmpty()) {
            judge.evidence.notes.add("Not compared, since only one side has it: " + String.join(", ", judge.oneSided));
        }
        return judge.evidence;
    }

    /** A faster peer is not a slower GradNav. If the peer changed, the frame is held against its own gravity. */
    private void addFrame(String filter) {
        String frame = "/frames/" + filter;
        boolean otherPeer = Math.abs(Math.log(peerCost(b, frame) / peerCost(a, frame))) > SAME_PEER;
        if (otherPeer) {
            evidence.notes.add("Orekit's " + filter + " frame is no steady yardstick here, so ours is judged against"
                    + " its own gravity evaluations");
        }
        ToDoubleFunction<JsonNode> ownUs = bench -> number(bench, frame + "/median_us");
        addSpeed("/" + filter + "_frame_vs_orekit", LOWER_IS_WORSE, otherPeer ? NO_LIMIT : LIMIT, ownUs);
        addSpeed(frame + "/frame_over_gravity", HIGHER_IS_WORSE, otherPeer ? LIMIT : NO_LIMIT, ownUs);
        add(frame + "/median_us", Scale.RATIO, HIGHER_IS_WORSE, NO_LIMIT);
    }

    private static double peerCost(JsonNode bench, String frame) {
        return number(bench, frame + "/orekit_median_us") / kernelUs(bench, "/orekit_tensor_us");
    }

    private static double kernelUs(JsonNode bench, String pointer) {
        for (JsonNode kernel : bench.path("kernel")) {
            if (kernel.path("degree").asInt() == HEADLINE_DEGREE) {
                return number(kernel, pointer);
            }
        }
        return Double.NaN;
    }

    /** On one processor, a ratio that moves against GradNav's own time shows only that its yardstick moved. */
    private void addSpeed(String pointer, int direction, double limit, ToDoubleFunction<JsonNode> ownUs) {
        double harm = direction * (number(b, pointer) - number(a, pointer));
        boolean contradicted = a.at("/machine/processor").equals(b.at("/machine/processor"))
                && harm * (ownUs.applyAsDouble(b) - ownUs.applyAsDouble(a)) < 0;
        add(pointer, Scale.RATIO, direction, contradicted && limit < NO_LIMIT ? OUT_OF_REACH : limit);
    }

    private void add(String pointer, Scale scale, int direction, double limit) {
        String name = pointer.substring(1).replace('/', '.');
        double first = number(a, pointer);
        double second = number(b, pointer);
        double shift = scale.from(second) - scale.from(first);
        if (Double.isFinite(shift)) {
            evidence.changes.add(new Change(
                    "the benchmark",
                    name,
                    first,
                    second,
                    scale == Scale.RATIO,
                    scale.back(shift),
                    null,
                    Verdict.of(direction * shift, limit)));
        } else if (Double.isNaN(first) != Double.isNaN(second)) {
            oneSided.add(name);
        }
    }
}
