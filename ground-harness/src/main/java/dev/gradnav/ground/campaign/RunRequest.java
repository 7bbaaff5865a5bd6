package dev.gradnav.ground.campaign;

import java.io.Serializable;

/**
 * One run for a {@link WorkerPool} to fly.
 *
 * @param scenario its stated keys, as YAML
 */
public record RunRequest(int run, String scenario, double timeLimitS) implements Serializable {}
