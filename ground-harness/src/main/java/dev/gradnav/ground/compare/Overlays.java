package dev.gradnav.ground.compare;

import static dev.gradnav.ground.compare.ResultFolder.number;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.format.CsvTable;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Reads the curves for a comparison's page. A file or a column that is not there only leaves its curve out. */
final class Overlays {
    private static final int MAX_POINTS = 400;

    /** The curves over time come from the first runs of a group. */
    private static final int MAX_TRACKS = 200;

    private static final Pattern RUN = Pattern.compile("\\{\"run\":(\\d{1,9}),");
    private static final String HOURS = "time, h";
    private static final double HOUR_S = 3600;

    /** The position's error at one time. */
    private record Sample(double timeS, double errorM, double sigmaM, double nees) {}

    private Overlays() {}

    static List<Overlay.View> ofRuns(ResultFolder a, ResultFolder b) {
        List<Overlay> charts =
                List.of(new Overlay("Position error and its σ, m", HOURS, true), new Overlay("NEES", HOURS, true));
        addRun("A", a, charts);
        addRun("B", b, charts);
        return List.of(Overlay.view("the run", charts));
    }

    static List<Overlay.View> ofCampaigns(ResultFolder a, ResultFolder b, List<Match> matches) throws IOException {
        List<List<Overlay>> charts = matches.stream()
                .map(match -> List.of(
                        new Overlay("Position error of each run, m", "percentile of the runs", true),
                        new Overlay("Mean NEES of each run", "percentile of the runs", true),
                        new Overlay("Position error over the runs, m", HOURS, true),
                        new Overlay("NEES, mean over the runs", HOURS, true)))
                .toList();
        addCampaign("A", a, matches.stream().map(Match::a).toList(), charts);
        addCampaign("B", b, matches.stream().map(Match::b).toList(), charts);
        return IntStream.range(0, matches.size())
                .mapToObj(i -> Overlay.view(matches.get(i).label(), charts.get(i)))
                .toList();
    }

    static List<Overlay.View> ofBenchmarks(ResultFolder a, ResultFolder b) {
        List<Overlay> charts = new ArrayList<>();
        Overlay kernel = new Overlay("The tensor, µs", "degree", true);
        charts.add(kernel);
        for (String filter : List.of("differenced", "augmented")) {
            charts.add(new Overlay("A frame of the " + filter + " filter, µs", "percentile of the frames", true));
        }
        for (String side : List.of("A", "B")) {
            JsonNode bench = (side.equals("A") ? a : b).json();
            kernel.add(side, "", false, points(bench.path("kernel"), "/degree", "/tensor_us"));
            kernel.add(side, "Orekit", true, points(bench.path("kernel"), "/degree", "/orekit_tensor_us"));
            for (int i = 1; i < charts.size(); i++) {
                JsonNode frame = bench.at(i == 1 ? "/frames/differenced" : "/frames/augmented");
                charts.get(i).add(side, "", false, points(frame.path("curve"), "/percentile", "/us"));
                charts.get(i).add(side, "Orekit", true, points(frame.path("orekit_curve"), "/percentile", "/us"));
            }
        }
        return List.of(Overlay.view("the benchmark", charts));
    }

    private static NavigableMap<Double, Double> points(JsonNode array, String x, String y) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        array.forEach(point -> points.put(number(point, x), number(point, y)));
        return points;
    }

    /** Keeps every frame, then every second one and so on, so that a run of any length takes little memory. */
    private static void addRun(String side, ResultFolder run, List<Overlay> charts) {
        Path file = run.path().resolve("epochs.csv");
        if (!Files.exists(file)) {
            return;
        }
        NavigableMap<Double, Sample> kept = new TreeMap<>();
        long[] rowsAndStride = {0, 1};
        CsvTable.readAny(file, List.of(List.of("time_s")), row -> {
            if (rowsAndStride[0]++ % rowsAndStride[1] == 0) {
                kept.put(
                        cell(row, "time_s") / HOUR_S,
                        new Sample(cell(row, "time_s"), norm(row, "error"), norm(row, "sigma"), cell(row, "nees")));
            }
            if (kept.size() > 2 * MAX_POINTS) {
                List<Double> times = List.copyOf(kept.keySet());
                IntStream.range(0, times.size() / 2).forEach(i -> kept.remove(times.get(2 * i + 1)));
                rowsAndStride[1] *= 2;
            }
        });
        charts.get(0).add(side, "", false, curve(kept, Sample::errorM));
        charts.get(0).add(side, "σ", true, curve(kept, Sample::sigmaM));
        charts.get(1).add(side, "", false, curve(kept, Sample::nees));
    }

    private static double norm(CsvTable.Row row, String quantity) {
        return Math.sqrt(List.of("radial", "along", "cross").stream()
                .mapToDouble(axis -> Math.pow(cell(row, quantity + "_" + axis + "_m"), 2))
                .sum());
    }

    private static double cell(CsvTable.Row row, String column) {
        return row.lacks(column) ? Double.NaN : row.number(column);
    }

    private static void addCampaign(String side, ResultFolder folder, List<Group> groups, List<List<Overlay>> charts)
            throws IOException {
        List<Map<Integer, List<Sample>>> tracks = tracks(folder, groups);
        for (int i = 0; i < groups.size(); i++) {
            List<Overlay> own = charts.get(i);
            own.get(0).add(side, "", false, ranked(groups.get(i), Measure.POSITION_RMS_M));
            own.get(1).add(side, "", false, ranked(groups.get(i), Measure.MEAN_NEES));
            NavigableMap<Double, List<Sample>> byTime = new TreeMap<>();
            tracks.get(i).values().forEach(all -> byTime.put(all.get(0).timeS() / HOUR_S, all));
            own.get(2).add(side, "median", false, curve(byTime, all -> errorM(all, 50)));
            own.get(2).add(side, "95%", true, curve(byTime, all -> errorM(all, 95)));
            own.get(3).add(side, "", false, curve(byTime, Overlays::meanNees));
        }
    }

    private static double errorM(List<Sample> samples, double percentile) {
        return StatUtils.percentile(samples.stream().mapToDouble(Sample::errorM).toArray(), percentile);
    }

    private static double meanNees(List<Sample> samples) {
        return samples.stream().mapToDouble(Sample::nees).average().orElse(Double.NaN);
    }

    private static NavigableMap<Double, Double> ranked(Group group, Measure measure) {
        double[] sorted = group.values(measure).values().stream()
                .mapToDouble(measure.scale::back)
                .sorted()
                .toArray();
        NavigableMap<Double, Double> points = new TreeMap<>();
        IntStream.range(0, sorted.length)
                .filter(i -> i % (sorted.length / MAX_POINTS + 1) == 0 || i == sorted.length - 1)
                .forEach(i -> points.put(100 * (i + 0.5) / sorted.length, sorted[i]));
        return points;
    }

    /** For each group, the journal's samples by the number of their instant. */
    private static List<Map<Integer, List<Sample>>> tracks(ResultFolder folder, List<Group> groups) throws IOException {
        List<Map<Integer, List<Sample>>> tracks = new ArrayList<>();
        Map<Long, Map<Integer, List<Sample>>> wanted = new HashMap<>();
        for (Group group : groups) {
            tracks.add(new TreeMap<>());
            for (int run = 0; run < Math.min(group.planned(), MAX_TRACKS); run++) {
                wanted.put(group.firstRun() + run, tracks.get(tracks.size() - 1));
            }
        }
        Path journal = folder.path().resolve("journal");
        for (Path file : Files.isDirectory(journal) ? InputFile.filesUnder(journal) : List.<Path>of()) {
            try (BufferedReader in =
                    new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    addTrack(line, wanted);
                }
            }
        }
        return tracks;
    }

    private static void addTrack(String line, Map<Long, Map<Integer, List<Sample>>> wanted) {
        Matcher run = RUN.matcher(line);
        Map<Integer, List<Sample>> track = run.lookingAt() ? wanted.get(Long.valueOf(run.group(1))) : null;
        if (track == null) {
            return;
        }
        try {
            for (JsonNode sample : Json.MAPPER.readTree(line).path("track")) {
                track.computeIfAbsent(sample.path(0).asInt(), unused -> new ArrayList<>())
                        .add(new Sample(
                                number(sample, "/1"),
                                number(sample, "/2"),
                                number(sample, "/3"),
                                number(sample, "/4")));
            }
            wanted.remove(Long.valueOf(run.group(1)));
        } catch (JsonProcessingException e) {
            // A kill cut this line short, and the run was flown again.
        }
    }

    private static <T> NavigableMap<Double, Double> curve(NavigableMap<Double, T> samples, ToDoubleFunction<T> value) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        samples.forEach((time, sample) -> points.put(time, value.applyAsDouble(sample)));
        return points;
    }
}
