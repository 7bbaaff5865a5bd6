package dev.gradnav.ground.bench;

import java.time.Duration;

/**
 * How long each part of the benchmark takes.
 *
 * @param flightS the simulated length of the flight that is replayed
 * @param kernel for each degree
 * @param frames for each filter, with its peer
 * @param pipeline for each throughput and each rate
 */
public record Effort(double flightS, Duration kernel, Duration frames, Duration pipeline) {
    public static final Effort QUICK =
            new Effort(21600, Duration.ofMillis(400), Duration.ofSeconds(6), Duration.ofMillis(600));
    public static final Effort FULL =
            new Effort(64800, Duration.ofSeconds(3), Duration.ofSeconds(25), Duration.ofSeconds(6));
}
