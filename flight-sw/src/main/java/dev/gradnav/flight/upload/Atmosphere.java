package dev.gradnav.flight.upload;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What the flight software knows of the air at the limb, in place of the refraction law.
 *
 * @param geoid of one level: the height of sea level above the limb's ellipsoid or sphere
 * @param climatology the usual heights, on the {@link AirLevels}
 * @param variability on the same levels, how far the real heights lie from those, as one sigma
 * @param fineStructure one sigma of the logarithm of an angle, from structure of about 1 km by 100 km
 * @param forecast it takes the climatology's place while it is fresh
 */
public record Atmosphere(
        GlobeTable geoid,
        GlobeTable climatology,
        GlobeTable variability,
        double fineStructure,
        Optional<Forecast> forecast) {
    public Atmosphere {
        if (!(geoid.levels() == 1
                && AirLevels.suit(climatology)
                && variability.levels() == AirLevels.COUNT
                && fineStructure >= 0)) {
            throw new IllegalArgumentException(
                    "an atmosphere needs a geoid of one level, and heights that rise over the air's levels");
        }
    }

    int savedBytes() {
        return geoid.savedBytes()
                + climatology.savedBytes()
                + variability.savedBytes()
                + Double.BYTES
                + forecast.map(Forecast::length).orElse(0);
    }

    void save(ByteBuffer out) {
        geoid.save(out);
        climatology.save(out);
        variability.save(out);
        out.putDouble(fineStructure);
        forecast.ifPresent(present -> out.put(present.toByteArray()));
    }

    /** Takes all that is left of a buffer. */
    static Atmosphere restore(ByteBuffer in) {
        return new Atmosphere(
                GlobeTable.restore(in),
                GlobeTable.restore(in),
                GlobeTable.restore(in),
                in.getDouble(),
                in.hasRemaining() ? Optional.of(Forecast.restore(in)) : Optional.empty());
    }
}
