package dev.gradnav.ground.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Comparisons of made-up folders, whose truth is known. -Dgradnav.trials=N measures the rates more finely. */
class CompareTest {
    private static final int TRIALS = Integer.getInteger("gradnav.trials", 40);
    private static final String HEADER =
            "run,case,seed,status,position_rms_m,velocity_rms_m_s,position_max_m,mean_nees,misleading_share,"
                    + "false_alarms,not_yet_invented\n";

    private final SplittableRandom ofDesign = new SplittableRandom(1);

    @TempDir
    private Path temp;

    /** A seed sets an error that spreads by 25%. Each design adds 10% of its own, unless it is exact. */
    private final class Flown {
        private List<String> cases = List.of("");
        private long firstSeed = 1;
        private int seeds = 100;
        private double factor = 1;
        private double nees = 3;
        private double ownSpread = 0.1;
        private UnaryOperator<String> edit = table -> table;

        Path write(String name) throws IOException {
            StringBuilder table = new StringBuilder(HEADER);
            List<String> groups = new ArrayList<>();
            for (String each : cases) {
                for (int i = 0; i < seeds; i++) {
                    SplittableRandom ofSeed = new SplittableRandom(firstSeed + i);
                    double error =
                            50 * factor * Math.exp(0.23 * ofSeed.nextGaussian() + ownSpread * ofDesign.nextGaussian());
                    List<Object> cells = List.of(
                            groups.size() * seeds + i,
                            each,
                            firstSeed + i,
                            "ok",
                            error,
                            error / 900 * Math.exp(0.05 * ofSeed.nextGaussian()),
                            error * 2 * Math.exp(0.15 * ofSeed.nextGaussian()),
                            nees * Math.exp(0.4 * ofSeed.nextGaussian()),
                            ofSeed.nextDouble() < 0.05 ? 0.1 * ofSeed.nextExponential() : 0,
                            ofSeed.nextDouble() < 0.1 ? 1 : 0,
                            "text");
                    table.append(String.join(
                                    ",", cells.stream().map(String::valueOf).toList()))
                            .append('\n');
                }
                groups.add("{\"label\": \"%s\", \"case\": \"%1$s\", \"runs\": {\"planned\": %d}}"
                        .formatted(each.isEmpty() ? "all runs" : each, seeds));
            }
            Path folder = Files.createDirectories(temp.resolve(name));
            Files.writeString(folder.resolve("runs.csv"), edit.apply(table.toString()));
            Files.writeString(folder.resolve("summary.json"), "{\"groups\": " + groups + "}");
            return folder;
        }
    }

    @Test
    void tenPercentIsCaughtOnTheSameSeeds() throws IOException {
        assertThat(alarmRate(1, 100, 1.1, true, TRIALS / 4)).isEqualTo(1);
    }

    @Test
    void tenPercentIsCaughtMoreOftenThanNotOnOtherSeeds() throws IOException {
        assertThat(alarmRate(1, 100, 1.1, false, TRIALS)).isGreaterThan(0.55);
    }

    @Test
    void equalCampaignsPassNineteenTimesInTwenty() throws IOException {
        assertThat(alarmRate(1, 100, 1, false, TRIALS)).isLessThanOrEqualTo(0.05);
        assertThat(alarmRate(5, 20, 1, false, TRIALS)).isLessThanOrEqualTo(0.05);
    }

    /** Student's data on the hours of sleep gained with two drugs: t is 4.06 paired, and 1.86 unpaired. */
    @Test
    void theTestsAgreeWithPublishedValues() {
        Map<Long, Double> a = bySeed(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2);
        Map<Long, Double> b = bySeed(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4);
        Shift paired = Shift.of(a, b, true, Scale.COUNT).orElseThrow();
        assertThat(2 * paired.chanceOf(paired.size())).isCloseTo(0.002833, within(1e-6));
        assertThat(paired.size() - paired.margin()).isCloseTo(0.7001, within(1e-4));
        Shift unpaired = Shift.of(a, b, false, Scale.COUNT).orElseThrow();
        assertThat(2 * unpaired.chanceOf(unpaired.size())).isCloseTo(0.07939, within(1e-5));
    }

    @Test
    void aRegressionIsSizedAndUsersTextStaysText() throws IOException {
        Flown flown = exact();
        flown.cases = List.of("</script><b>", "other");
        Path a = flown.write("a");
        flown.factor = 1.1;
        flown.cases = List.of("new", "</script><b>");
        assertThat(compare(a, flown.write("b"), 1))
                .contains("Worse: position_rms_m in </script><b>", "+10.0% [", "Paired", "A: other", "B: new");
        JsonNode summary = Cli.summary(temp.resolve("out"));
        assertThat(summary.at("/changes/0/change").asDouble()).isCloseTo(1.1, within(1e-9));
        assertThat(summary.at("/changes/0/test/paired").asBoolean()).isTrue();
        assertThat(Files.readString(temp.resolve("out/report.html"))).doesNotContain("</script><b>");
    }

    @Test
    void onlyAChangeThatMattersIsARegression() throws IOException {
        Flown flown = exact();
        flown.nees = 1;
        Path a = flown.write("a");
        compare(a, a, 0);
        flown.factor = 1.01;
        flown.nees = 2;
        flown.cases = List.of("another design");
        compare(a, flown.write("b"), 0);
        flown.nees = 5;
        assertThat(compare(a, flown.write("b"), 1)).contains("Worse: mean_nees");
        flown.nees = 1;
        flown.edit = table -> table.replaceAll(",0\\.0,(\\d,text)", ",0.02,$1");
        assertThat(compare(a, flown.write("b"), 1)).contains("Worse: misleading_share");
    }

    @Test
    void lostRunsCountAgainstB() throws IOException {
        Flown flown = exact();
        Path a = flown.write("a");
        flown.edit = table -> table.replaceFirst(",ok,.*", ",crashed,,,,,,,");
        Path failing = flown.write("failing");
        assertThat(compare(a, failing, 1)).contains("1 failed or cut short of 20 in B");
        compare(failing, a, 0);
        flown.firstSeed = 101;
        flown.edit = table -> table.replaceAll("(,10[12]),ok,.*", "$1,crashed,,,,,,,");
        compare(failing, flown.write("b"), 0);
        flown.edit = table -> table.replaceAll("(,1[01][1-8]),ok,.*", "$1,crashed,,,,,,,");
        assertThat(compare(failing, flown.write("b"), 1)).contains("Worse: failed_share");
        flown.edit = table -> HEADER;
        assertThat(compare(a, flown.write("b"), 1)).contains("20 missing");
    }

    @Test
    void singleRunsAreHeldToFixedLimits() throws IOException {
        Path a = run("a", 1, "50", true);
        compare(a, run("b", 1, "50.5", true), 0);
        assertThat(compare(a, run("b", 1, "55", true), 1)).contains("this seed alone");
        compare(a, run("b", 2, "90", true), 0);
        compare(a, run("b", 2, "150", true), 1);
        compare(a, run("b", 1, "50", false), 1);
        assertThat(compare(a, run("b", 1, "null", true), 1)).contains("no position error");
    }

    @Test
    void benchmarksAreJudgedByTheirRatios() throws IOException {
        Path a = bench("a", 1, 30, 900);
        compare(a, bench("slow-machine", 3, 33, 900), 0);
        assertThat(compare(a, bench("slow-frame", 1, 45, 900), 1)).contains("Worse: augmented_frame_vs_orekit");
        assertThat(compare(a, bench("fast-peer", 1, 30, 200), 0)).contains("no steady yardstick");
        compare(a, bench("noisy-peer", 1, 29, 650), 0);
        compare(a, bench("both", 1, 45, 200), 1);
    }

    @Test
    void badInputGetsOneMessage() throws IOException {
        Flown flown = exact();
        flown.cases = List.of("x", "y");
        Path a = flown.write("a");
        Path out = temp.resolve("out");
        Cli.run("compare", a, temp.resolve("none"), "--out", out).refused("no such folder");
        Cli.run("compare", a, temp, "--out", out).refused("is not the folder of a run");
        Cli.run("compare", a, run("run", 1, "50", true), "--out", out).refused("two of a kind");
        Cli.run("compare", a, a, "--out", a).refused("is not a comparison's folder");
        flown.edit = table -> table.replaceFirst(",ok,", ",ok,x");
        Cli.run("compare", a, flown.write("b"), "--out", out).refused("runs.csv:2", "position_rms_m");
        flown.edit = table -> table.replace(",ok,", ",crashed,");
        Path failed = flown.write("b");
        Cli.run("compare", failed, failed, "--out", out).refused("nothing to compare");
        flown.cases = List.of("p", "q");
        Cli.run("compare", a, flown.write("b"), "--out", out).refused("no group in common");
        assertThat(out).doesNotExist();
    }

    private double alarmRate(int groups, int seeds, double factor, boolean sameSeeds, int trials) throws IOException {
        Flown flown = new Flown();
        flown.cases = List.of("a", "b", "c", "d", "e").subList(0, groups);
        flown.seeds = seeds;
        int alarms = 0;
        for (int trial = 0; trial < trials; trial++) {
            flown.firstSeed += seeds;
            flown.factor = 1;
            Path a = flown.write("a");
            flown.firstSeed += sameSeeds ? 0 : seeds;
            flown.factor = factor;
            alarms += new Comparer(a, flown.write("b")).comparison().regression() ? 1 : 0;
        }
        System.out.printf(
                "%d groups of %d %s seeds, error times %s: %d alarms in %d%n",
                groups, seeds, sameSeeds ? "same" : "other", factor, alarms, trials);
        return (double) alarms / trials;
    }

    private Flown exact() {
        Flown flown = new Flown();
        flown.seeds = 20;
        flown.ownSpread = 0;
        return flown;
    }

    private String compare(Path a, Path b, int status) {
        Cli result = Cli.run("compare", a, b, "--out", temp.resolve("out"));
        assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
        return result.out();
    }

    private Path run(String name, int seed, String errorM, boolean complete) throws IOException {
        return folder(name, "summary.json", """
                {"seed": %d, "complete": %b, "accuracy": {"position_rms_m": {"total": %s}, "mean_nees": null},
                 "health": {"false_alarms": 0}}""".formatted(seed, complete, errorM));
    }

    private Path bench(String name, double slowness, double frameUs, double peerUs) throws IOException {
        String template = """
                {"augmented_frame_vs_orekit": %s, "kernel": [{"degree": 120, "orekit_tensor_us": %s}],
                 "frames": {"augmented": {"median_us": %s, "orekit_median_us": %s, "frame_over_gravity": %s}}}
                """;
        String json = template.formatted(
                peerUs / frameUs, 50 * slowness, frameUs * slowness, peerUs * slowness, frameUs / 13);
        return folder(name, "bench.json", json);
    }

    private Path folder(String name, String file, String content) throws IOException {
        return Files.writeString(Files.createDirectories(temp.resolve(name)).resolve(file), content)
                .getParent();
    }

    private static Map<Long, Double> bySeed(double... values) {
        Map<Long, Double> bySeed = new HashMap<>();
        Arrays.stream(values).forEach(value -> bySeed.put((long) bySeed.size(), value));
        return bySeed;
    }
}
