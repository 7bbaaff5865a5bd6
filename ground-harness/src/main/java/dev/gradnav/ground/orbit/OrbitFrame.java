package dev.gradnav.ground.orbit;

import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.World;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.utils.IERSConventions;

/** The frames in which an orbit may be given. All but the first two belong to the Earth. */
public enum OrbitFrame {
    GCRF("[GI]CR[FS][-_]?[123]?"),
    EME2000("EME[-_]?(2000|2K|00)?|J2000|J2K"),
    /** The true equator and mean equinox, which SGP4 uses. */
    TEME("TEME"),
    /** The true equator and equinox of date. */
    TOD("TOD"),
    /** The mean equator and equinox of date. */
    MOD("MOD"),
    /** Any realisation of the terrestrial frame. They differ by centimetres. */
    ITRF("ITR[FS]?[-_]?\\d*|(IG[SBC]|SLRF?|DPOD|GTRF)\\d+|WGS[-_]?84|GRC"),
    /** The terrestrial frame without polar motion. */
    GTOD("GTOD|TDR|EFG|PEF");

    private final Pattern labels;

    OrbitFrame(String labels) {
        this.labels = Pattern.compile(labels, Pattern.CASE_INSENSITIVE);
    }

    /** The frame that files mean by a label. */
    static Optional<OrbitFrame> labelled(String label) {
        return Stream.of(values())
                .filter(frame -> frame.labels.matcher(label).matches())
                .findFirst();
    }

    public boolean suits(Body body) {
        return body == Body.EARTH || this == GCRF || this == EME2000;
    }

    public boolean turnsWithEarth() {
        return this == ITRF || this == GTOD;
    }

    /** Whether its axes follow the equator, and so can be held as they were at an epoch. */
    boolean isOfDate() {
        return this == TEME || this == TOD || this == MOD;
    }

    public Frame in(World world) {
        Frames frames = world.context().getFrames();
        return switch (this) {
            case GCRF -> world.inertial();
            case EME2000 -> frames.getEME2000();
            case TEME -> frames.getTEME();
            case TOD -> frames.getTOD(IERSConventions.IERS_2010, true);
            case MOD -> frames.getMOD(IERSConventions.IERS_2010);
            case ITRF -> world.bodyFixed();
            case GTOD -> frames.getGTOD(IERSConventions.IERS_2010, true);
        };
    }

    /** What must be assumed to turn this frame into the inertial one, if anything. */
    public Optional<String> assumption(World world) {
        return turnsWithEarth() && lacksEarthOrientation(world)
                ? Optional.of(
                        "an Earth-fixed orbit is turned into GCRF with no Earth orientation data, which can move a real"
                                + " one by up to 500 m; give --data")
                : Optional.empty();
    }

    static boolean lacksEarthOrientation(World world) {
        return world.earthRotation() == EarthRotation.IERS
                && world.context()
                        .getFrames()
                        .getEOPHistory(IERSConventions.IERS_2010, true)
                        .getEntries()
                        .isEmpty();
    }
}
