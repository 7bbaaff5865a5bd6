package dev.gradnav.ground.campaign;

import java.io.Serializable;

/**
 * One run for a {@link Crew} to fly.
 *
 * @param scenario its stated keys, as YAML
 */
public record RunOrder(int run, String scenario, double timeLimitS) implements Serializable {}
