package dev.gradnav.flight.upload;

import dev.gradnav.flight.model.Ephemeris;

/**
 * What the flight software models beyond gravity and a round limb.
 *
 * @param thirdBodies whether the augmented filter has the pull of the Sun and the Moon
 * @param ballisticM2Kg the drag coefficient times the area over the mass; zero for a drag-free satellite
 */
public record Surroundings(
        Ephemeris sun,
        Ephemeris moon,
        boolean thirdBodies,
        double ballisticM2Kg,
        boolean oblateLimb,
        boolean aberration) {}
