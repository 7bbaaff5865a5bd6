package dev.gradnav.ground.orbit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of an orbit file, for where the file does not.
 *
 * @param satellite which one, if the file holds several
 */
public record OrbitOptions(
        @Nullable String satellite,
        @Nullable OrbitFrame frame,
        @Nullable TimeSystem timeSystem) {
    /** For a file that says everything itself. */
    public static final OrbitOptions NONE = new OrbitOptions(null, null, null);

    /** These options, with another satellite if they name none. */
    public OrbitOptions orSatellite(Optional<String> other) {
        return satellite != null ? this : new OrbitOptions(other.orElse(null), frame, timeSystem);
    }
}
