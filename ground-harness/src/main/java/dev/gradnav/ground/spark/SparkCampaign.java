package dev.gradnav.ground.spark;

import dev.gradnav.ground.cli.GradNav;
import java.util.Arrays;
import java.util.stream.Stream;

/** The main class for {@code spark-submit}. Its arguments are those of {@code gradnav campaign}. */
public final class SparkCampaign {
    private SparkCampaign() {}

    public static void main(String[] args) {
        GradNav.launch(
                workers -> new SparkWorkerPool(),
                Stream.concat(Stream.of("campaign"), Arrays.stream(args)).toArray(String[]::new));
    }
}
