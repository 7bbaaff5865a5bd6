package dev.gradnav.ground.campaign;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.scenario.YamlValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the {@code bisect} blocks of a campaign, and checks each against the rest of it.
 *
 * @param campaign as read without them
 * @param shared the campaign's block
 * @param own the cases' blocks, by their names
 */
record BisectReader(Path file, Campaign campaign, Optional<YamlValue> shared, Map<String, YamlValue> own) {
    /** One for each case, or none. {@code trials} has each case's scenario. */
    List<Bisect> read(List<ScenarioReader> trials) {
        if (shared.isEmpty() && own.isEmpty()) {
            return List.of();
        }
        List<Bisect> all = new ArrayList<>();
        for (Campaign.Case of : campaign.cases()) {
            List<YamlValue> blocks = Stream.concat(shared.stream(), Stream.ofNullable(own.get(of.name())))
                    .toList();
            if (blocks.isEmpty()) {
                throw new InputException(
                        file,
                        "the case " + of.name() + " has no bisect, but another has; give it one, or move it to a"
                                + " campaign of its own");
            }
            BisectBlock block = new BisectBlock(blocks);
            Bisect bisect = block.read();
            requireFree(bisect.key(), block.placeOf("key"));
            requireWithinLimits(bisect, block.placeOf("tolerance"));
            Scenario scenario = tryValues(bisect, block.placeOf("range"), trials.get(all.size()));
            requireSomethingToFind(bisect, of, scenario, block);
            all.add(bisect);
        }
        if (!campaign.expect().equals(Limits.NONE)
                && all.stream().allMatch(each -> each.find() == Bisect.Goal.DETECTION)) {
            throw unusedLimits(file.toString());
        }
        return all;
    }

    private void requireFree(String key, YamlValue place) {
        if (key.equals(Keys.SEED.path())) {
            throw place.error("the seed cannot be bisected; give another key");
        }
        if (campaign.sweep().containsKey(key) || campaign.disperse().containsKey(key)) {
            throw place.error(key + " is bisected, and also swept or dispersed; keep one");
        }
    }

    private void requireWithinLimits(Bisect bisect, YamlValue place) {
        if ((double) bisect.points() * campaign.runCount() > Campaign.MAX_RUNS) {
            throw place.error("the values that bisect may try, times the groups and the seeds, are more than "
                    + Campaign.MAX_RUNS + "; widen the tolerance, or narrow the range");
        }
    }

    /** The second point shows a tolerance that does not suit a key of whole numbers. */
    private Scenario tryValues(Bisect bisect, YamlValue place, ScenarioReader trial) {
        Path base = Path.of(campaign.base());
        for (double value : List.of(bisect.from(), bisect.to())) {
            trial.set(bisect.key(), Decimals.exact(value), place.origin(), base);
        }
        try {
            trial.set(bisect.key(), Decimals.exact(bisect.valueAt(1)), place.origin(), base);
        } catch (InputException e) {
            throw new InputException(e.getMessage()
                    + "; bisect would try that, so for whole numbers give scale: linear and a whole tolerance");
        }
        return trial.scenario();
    }

    private void requireSomethingToFind(Bisect bisect, Campaign.Case of, Scenario scenario, BisectBlock block) {
        YamlValue place = block.placeOf("find");
        if (bisect.find() == Bisect.Goal.FAILURE) {
            boolean varied = Stream.concat(campaign.sweep().keySet().stream(), campaign.disperse().keySet().stream())
                    .anyMatch(key -> key.startsWith("expect"));
            if (campaign.expect().with(of.expect()).equals(Limits.NONE) && !ExpectKeys.anyIn(scenario) && !varied) {
                throw place.error("find: failure needs a limit to fail; give the campaign or its scenario an expect");
            }
        } else if (bisect.fault() >= scenario.get(Keys.FAULTS).size()) {
            throw block.placeOf("fault")
                    .error("find: detection looks for faults." + bisect.fault() + ", but there is no such fault; add it"
                            + " to the scenario or the case");
        } else if (!of.expect().equals(Limits.NONE)) {
            throw unusedLimits(place.origin());
        } else if (campaign.program().isPresent()) {
            throw place.error("find: detection compares the events of two flights, which it cannot for a"
                    + " flight_program; use find: failure with a limit on faults_detected");
        }
    }

    private static InputException unusedLimits(String origin) {
        return new InputException(origin + ": expect has no use with find: detection; remove it, or use find: failure");
    }
}
