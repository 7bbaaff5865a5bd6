package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.refraction.air.AirProfile;
import dev.gradnav.flight.aiding.refraction.air.Departure;
import dev.gradnav.flight.aiding.refraction.air.ForecastStore;
import dev.gradnav.flight.aiding.refraction.air.LiveNodes;
import dev.gradnav.flight.aiding.refraction.air.Mesh;
import dev.gradnav.flight.aiding.refraction.air.Unresolved;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.AirPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.Atmosphere;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;

/**
 * The filter's states for the air's {@link Departure} from its table, as they bear on one sighting after another. The
 * augmented filter estimates them, and the differenced one only considers them.
 */
final class AirStates {
    /**
     * A filter that estimates neither the weather nor the alignment sees the same error in star after star. The health
     * check is told of this many times its variance, so that it looks only for offsets that no weather would give.
     */
    private static final double LASTING_VARIANCES = 3;

    /** The edge of a polar vortex is sharper than the states can follow, by this share of the variability. */
    private static final double FRONT_SHARE = 0.5;

    /** Nor does a forecast have such edges in the right place. */
    private static final double FRONT_M = 50;

    private final LiveNodes nodes;
    private final AirProfile profile;
    private final ForecastStore forecasts;
    private final Departure departure;
    private final Unresolved unresolved;
    private final int first;
    private final boolean considered;
    private final double[] byDeparture;
    private final Vector3 ahead = new Vector3();
    private final Packet packet = new Packet();
    private int stars;
    private double sinkingMS;

    AirStates(Upload upload, Atmosphere atmosphere, Estimate estimate) {

        profile = new AirProfile(atmosphere, upload.surroundings().oblateLimb());
        forecasts = new ForecastStore(atmosphere, profile);
        departure = new Departure(upload);
        unresolved = new Unresolved(atmosphere, upload.sensors().refractionPeriodS());
        first = estimate.layout().first(RefractionPlan.AIR);
        nodes = LiveNodes.among(estimate.labels(), estimate.layout().firstLabel(RefractionPlan.AIR), departure.slots());
        considered = estimate.layout().parameter(first).considered();
        byDeparture = new double[estimate.layout().size()];
    }

    ForecastStore forecasts() {
        return forecasts;
    }

    /** The frame's sightings as telemetry. */
    Packet packet() {
        return packet;
    }

    AirProfile profile() {
        return profile;
    }

    void begin(double timeS) {
        packet.begin(AirPacket.LAYOUT, timeS);
    }

    /** Gives states to the air that a ray passes through. What was learned about an older forecast is dropped. */
    void follow(StarSight sight, OrbitState state, int starsInExposure, Correction correction) {
        if (nodes.adopt(forecasts.edition())) {
            forget(0, departure.size(), correction);
        }
        stars = starsInExposure;
        sinkingMS = sight.sinkingMS(state);
        sight.ahead(state, ahead);
        Mesh place = departure.locate(profile);
        for (int corner = 0; corner < Mesh.CORNERS; corner++) {
            int slot = nodes.claim(place, corner, ahead);
            if (slot != LiveNodes.NONE) {
                forget(departure.firstOf(slot), departure.firstOf(slot + 1), correction);
            }
        }
    }

    /** Fills in a Jacobian that is zero so far, given the measurement's derivative by the departure in metres. */
    void differentiate(double byDepartureM, double[] jacobian) {
        departure.differentiate(profile, nodes, byDepartureM, jacobian, first);
    }

    /** The variance of the ray's height from what has no state, in m². */
    double unresolvedVariance() {
        return unresolved.variance(profile, stars, sinkingMS);
    }

    /** What the health check must allow for beyond the filter's own variance, given the camera alignment's. In m². */
    double lastingVariance(double misaligned) {
        double weather = profile.sigmaM() * profile.sigmaM();
        return FRONT_M * FRONT_M
                + (considered ? LASTING_VARIANCES * (weather + misaligned) : FRONT_SHARE * FRONT_SHARE * weather);
    }

    /** Notes the air as it is estimated now, along a ray that has been used. */
    void report(Correction correction) {
        if (packet.entries() < AirPacket.MAX_SIGHTINGS) {
            Arrays.fill(byDeparture, 0);
            differentiate(1, byDeparture);
            int entry = packet.addEntry();
            packet.set(entry, AirPacket.LATITUDE, 0, Math.toDegrees(profile.latitudeRad()))
                    .set(entry, AirPacket.LONGITUDE, 0, Math.toDegrees(profile.longitudeRad()))
                    .set(entry, AirPacket.ANGLE, 0, profile.tableAngleRad())
                    .set(entry, AirPacket.HEIGHT, 0, profile.tableHeightM())
                    .set(entry, AirPacket.DEPARTURE, 0, correction.shiftOf(byDeparture));
        }
    }

    private void forget(int from, int to, Correction correction) {
        for (int term = from; term < to; term++) {
            correction.forget(first + term);
        }
    }
}
