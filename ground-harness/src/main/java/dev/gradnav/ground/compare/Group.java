package dev.gradnav.ground.compare;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.format.CsvTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The runs of one group of a campaign. A single run is a group of one.
 *
 * @param keys the case, and each swept key's value
 * @param firstRun the number of its first run in the campaign
 * @param planned how many runs it should have; 0 if that is not known
 * @param runs by seed, the value of each {@link Measure}, or NaN
 */
record Group(String label, Map<String, String> keys, long firstRun, int planned, NavigableMap<Long, double[]> runs) {
    private static final String CASE = "case";
    private static final String ALL = "all runs";

    static List<Group> of(ResultFolder folder) {
        return folder.kind() == ResultFolder.Kind.RUN ? List.of(ofRun(folder.json())) : ofCampaign(folder);
    }

    /** The values that there are of a measure, on its scale and by seed. */
    NavigableMap<Long, Double> values(Measure measure) {
        NavigableMap<Long, Double> values = new TreeMap<>();
        runs.forEach((seed, run) -> {
            double value = measure.scale.from(run[measure.ordinal()]);
            if (!Double.isNaN(value)) {
                values.put(seed, value);
            }
        });
        return values;
    }

    int size() {
        return Math.max(planned, runs.size());
    }

    int missing() {
        return size() - runs.size();
    }

    int failed() {
        return (int) runs.values().stream()
                .filter(run -> run[Measure.FAILED_SHARE.ordinal()] > 0)
                .count();
    }

    /** The runs that ended well, yet have no position error. */
    int unscored() {
        return (int) runs.values().stream()
                .filter(run ->
                        run[Measure.FAILED_SHARE.ordinal()] == 0 && Double.isNaN(run[Measure.POSITION_RMS_M.ordinal()]))
                .count();
    }

    /** A run that was cut short counts as failed. Wall times count only if it was paced. */
    private static Group ofRun(JsonNode summary) {
        boolean paced = ResultFolder.number(summary, "/timing/pace") > 0;
        double[] values = row(
                summary.path("complete").asBoolean(true),
                measure -> measure.isWallTime() && !paced ? Double.NaN : ResultFolder.number(summary, measure.pointer));
        if (!summary.path("expectations").isEmpty()) {
            values[Measure.EXPECTATIONS_FAILED.ordinal()] =
                    (double) summary.path("expectations").findValues("met").stream()
                            .filter(met -> !met.asBoolean())
                            .count();
        }
        return new Group(
                "the run",
                Map.of(),
                0,
                1,
                new TreeMap<>(Map.of(summary.path("seed").asLong(), values)));
    }

    /** Runs are numbered group by group, in the summary's order. Without a summary, each case is a group. */
    private static List<Group> ofCampaign(ResultFolder folder) {
        List<Group> groups = new ArrayList<>();
        TreeMap<Long, Group> byFirstRun = new TreeMap<>();
        long next = 0;
        for (JsonNode group : folder.json().path("groups")) {
            Map<String, String> keys =
                    new TreeMap<>(Map.of(CASE, group.path(CASE).asText("")));
            group.path("sweep")
                    .properties()
                    .forEach(key -> keys.put(key.getKey(), key.getValue().asText()));
            int planned = group.at("/runs/planned").asInt();
            groups.add(new Group(group.path("label").asText(ALL), keys, next, planned, new TreeMap<>()));
            byFirstRun.put(next, groups.get(groups.size() - 1));
            next += planned;
        }
        long end = next;
        Map<String, Group> byCase = new LinkedHashMap<>();
        CsvTable.read(folder.path().resolve(ResultFolder.RUNS), List.of("seed"), row -> {
            Group group = groups.isEmpty()
                    ? byCase.computeIfAbsent(row.text(CASE), Group::ofCase)
                    : numbered(row, byFirstRun, end);
            double[] values = row(
                    !row.hasColumn("status") || row.text("status").equals("ok"),
                    measure -> row.lacks(measure.label()) ? Double.NaN : row.number(measure.label()));
            if (group.runs.put(whole(row, "seed"), values) != null) {
                throw row.error("has the seed " + row.text("seed") + " a second time in one group; restore this"
                        + " file and the summary.json beside it, which names the groups");
            }
        });
        groups.addAll(byCase.values());
        return groups;
    }

    private static Group ofCase(String name) {
        return new Group(name.isEmpty() ? ALL : name, Map.of(CASE, name), 0, 0, new TreeMap<>());
    }

    private static Group numbered(CsvTable.Row row, TreeMap<Long, Group> byFirstRun, long end) {
        long run = whole(row, "run");
        Map.Entry<Long, Group> found = byFirstRun.floorEntry(run);
        if (found == null || run >= end) {
            throw row.error("has run " + run + ", but summary.json plans " + end + " runs; restore both files");
        }
        return found.getValue();
    }

    private static long whole(CsvTable.Row row, String column) {
        try {
            return Long.parseLong(row.text(column));
        } catch (NumberFormatException e) {
            throw row.error(column + " is '" + row.text(column) + "'; write a whole number");
        }
    }

    private static double[] row(boolean ok, ToDoubleFunction<Measure> value) {
        return Arrays.stream(Measure.values())
                .mapToDouble(measure ->
                        measure == Measure.FAILED_SHARE ? (ok ? 0 : 1) : ok ? value.applyAsDouble(measure) : Double.NaN)
                .toArray();
    }
}
