package dev.gradnav.ground.campaign;

import dev.gradnav.ground.link.FlightProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One run for a {@link WorkerPool} to fly.
 *
 * @param scenario its stated keys, as YAML
 * @param timed whether a limit needs the frames timed with the real clock
 * @param studiedFault the number of a fault whose detection is looked for; null if none is
 * @param program the flight software to start for it; null for GradNav's own
 */
public record RunRequest(
        int run,
        String scenario,
        double timeLimitS,
        boolean timed,
        @Nullable Integer studiedFault,
        FlightProgram.@Nullable Command program)
        implements Serializable {}
