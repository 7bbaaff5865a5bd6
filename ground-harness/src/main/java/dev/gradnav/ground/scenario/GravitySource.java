package dev.gradnav.ground.scenario;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a gravity model comes from.
 *
 * @param file null for the built-in field
 */
public record GravitySource(@Nullable Path file) {
    static final GravitySource BUILTIN = new GravitySource(null);
}
