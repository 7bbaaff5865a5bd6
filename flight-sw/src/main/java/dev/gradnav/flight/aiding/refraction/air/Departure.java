package dev.gradnav.flight.aiding.refraction.air;

import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.model.EarthFigure;
import dev.gradnav.flight.upload.Upload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How much higher than its table says a ray of a given angle passes, as a sum of terms. Each term is a state, times a
 * pattern over the globe, times a profile. A profile is a cosine over the limb's height times the variability, at eight
 * knots, with straight lines between them. So the profiles can add up to a constant exactly, which is how one camera
 * sees an along-track error. If they could do so only nearly, the filter would read the track from the small rest.
 *
 * <ul>
 *   <li>Zonal patterns are cosines of the colatitude. They hold the table's own error, and last for days.
 *   <li>Planetary waves have one crest round the globe.
 *   <li>Local patterns belong to the nodes of a {@link Mesh}. Only those between the cameras are {@link LiveNodes
 *       live}, so that the camera that looks back finds the air that the one looking ahead has seen.
 * </ul>
 *
 * <p>The sizes are shares of the variability. They were set from four global analyses.
 */
public final class Departure {
    /** One state: its sigma, and its correlation time. */
    public record Term(double sigma, double memoryS) {
        public Parameter parameter() {
            return Parameter.gaussMarkov(sigma, memoryS);
        }
    }

    private static final double DAY_S = 86400;

    // The size of each cosine in height, from the constant one up.
    private static final double[] ZONAL = {0.38, 0.44, 0.35, 0.25, 0.2, 0.16, 0.13, 0.1};
    private static final double[] PLANETARY = {0.2, 0.12};
    private static final double[] LOCAL = {0.5, 0.38, 0.28};

    private static final int ZONAL_PATTERNS = 8;
    /** Only this many of them have all the profiles, and the rest have half. */
    private static final int BROAD_PATTERNS = 4;

    /** Zonal patterns of a higher order than this fall off as its square. */
    private static final double ZONAL_CORNER = 6.5;
    /** The mean over the globe is better known than any contrast, since the air's mass is fixed. */
    private static final double GLOBAL_MEAN = 0.15;

    private static final double CAUTIOUS_GLOBAL_MEAN = 0.75;

    private static final double ZONAL_MEMORY_S = 10 * DAY_S;
    /** The same in both hemispheres or opposite, each in two phases. */
    private static final int PLANETARY_PATTERNS = 4;

    private static final double PLANETARY_MEMORY_S = 2 * DAY_S;
    private static final int FIRST_LOCAL =
            (ZONAL_PATTERNS + BROAD_PATTERNS) * ZONAL.length / 2 + PLANETARY_PATTERNS * PLANETARY.length;

    /** The knots, as levels of the table: from 20 to 50 km, and closest where the rays are sharpest. */
    private static final double[] KNOTS = {2, 4.4, 7, 10, 13.7, 18.2, 24, 32};

    /** Live nodes for each step of the mesh along the track: one on either side, and more if cameras look aside. */
    private static final double NODES_ACROSS = 2;

    private static final double NODES_ACROSS_WIDE = 3.4;
    private static final int MOST_SLOTS = 32;

    private final int slots;
    private final Mesh mesh = new Mesh();
    private final double[] profiles = new double[ZONAL.length];

    /** With a given number of live nodes. */
    public Departure(int slots) {
        this.slots = slots;
    }

    /** With enough live nodes to span the cameras. */
    public Departure(Upload upload) {
        this(slotsFor(upload.sensors().cameras(), upload.guess().radiusM()));
    }

    public int slots() {
        return slots;
    }

    /** The first term of the node in a slot. */
    public int firstOf(int slot) {
        return FIRST_LOCAL + slot * LOCAL.length;
    }

    public int size() {
        return firstOf(slots);
    }

    /**
     * The terms in order. The global mean's usual size sets the along-track sigma of a filter with one camera. Other
     * filters lose nothing by being cautious about it: either they measure it, or they estimate none of the air.
     */
    public List<Term> terms(boolean cautious) {
        double globalMean = cautious ? CAUTIOUS_GLOBAL_MEAN : GLOBAL_MEAN;
        List<Term> terms = new ArrayList<>();
        for (int order = 0; order < ZONAL_PATTERNS; order++) {
            double share = order == 0 ? globalMean : 1 / Math.hypot(1, Math.pow(order / ZONAL_CORNER, 2));
            add(terms, Arrays.copyOf(ZONAL, zonalProfiles(order)), share, ZONAL_MEMORY_S);
        }
        for (int pattern = 0; pattern < PLANETARY_PATTERNS; pattern++) {
            add(terms, PLANETARY, 1, PLANETARY_MEMORY_S);
        }
        for (int slot = 0; slot < slots; slot++) {
            add(terms, LOCAL, 1, Double.POSITIVE_INFINITY);
        }
        return terms;
    }

    /** Finds a ray's nodes, which {@link #differentiate} then uses. */
    public Mesh locate(AirProfile profile) {
        mesh.locate(profile.latitudeRad(), profile.longitudeRad());
        return mesh;
    }

    /** Adds a factor times the departure's derivative by each term to a Jacobian, from its element {@code first} on. */
    public void differentiate(AirProfile profile, LiveNodes live, double factor, double[] jacobian, int first) {
        evaluateProfiles(profile, factor);
        double latitudeRad = profile.latitudeRad();
        int term = first;
        for (int order = 0; order < ZONAL_PATTERNS; order++) {
            term = spread(Math.cos(order * (latitudeRad + Math.PI / 2)), zonalProfiles(order), jacobian, term);
        }
        for (int pattern = 0; pattern < PLANETARY_PATTERNS; pattern++) {
            double round = pattern % 2 == 0 ? Math.cos(profile.longitudeRad()) : Math.sin(profile.longitudeRad());
            double across = pattern < 2 ? Math.cos(latitudeRad) : Math.sin(2 * latitudeRad);
            term = spread(round * across, PLANETARY.length, jacobian, term);
        }
        for (int corner = 0; corner < Mesh.CORNERS; corner++) {
            int slot = live.slotOf(mesh.node(corner));
            if (slot != LiveNodes.NONE) {
                spread(mesh.weight(corner), LOCAL.length, jacobian, first + firstOf(slot));
            }
        }
    }

    private void evaluateProfiles(AirProfile profile, double factor) {
        int below = 0;
        while (below < KNOTS.length - 2 && profile.level() > KNOTS[below + 1]) {
            below++;
        }
        double share = Math.max(0, Math.min(1, (profile.level() - KNOTS[below]) / (KNOTS[below + 1] - KNOTS[below])));
        double lower = factor * (1 - share) * profile.sigmaM(KNOTS[below]);
        double upper = factor * share * profile.sigmaM(KNOTS[below + 1]);
        for (int order = 0; order < profiles.length; order++) {
            double stepRad = order * Math.PI / (KNOTS.length - 1);
            profiles[order] = lower * Math.cos(below * stepRad) + upper * Math.cos((below + 1) * stepRad);
        }
    }

    private static int zonalProfiles(int pattern) {
        return pattern < BROAD_PATTERNS ? ZONAL.length : ZONAL.length / 2;
    }

    /** Spreads a pattern's value over its profiles, and returns the element after them. */
    private int spread(double pattern, int count, double[] jacobian, int from) {
        for (int order = 0; order < count; order++) {
            jacobian[from + order] += pattern * profiles[order];
        }
        return from + count;
    }

    private static void add(List<Term> terms, double[] sizes, double share, double memoryS) {
        for (double size : sizes) {
            terms.add(new Term(share * size, memoryS));
        }
    }

    private static int slotsFor(int cameras, double radiusM) {
        double limbRad = Math.acos(Math.min(1, EarthFigure.EQUATORIAL_RADIUS_M / radiusM));
        double steps = (cameras > 1 ? 2 * limbRad / Mesh.SPACING_RAD : 0) + 2;
        return (int) Math.min(MOST_SLOTS, Math.ceil(steps * (cameras > 2 ? NODES_ACROSS_WIDE : NODES_ACROSS)));
    }
}
