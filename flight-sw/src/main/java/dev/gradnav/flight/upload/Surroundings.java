package dev.gradnav.flight.upload;

import dev.gradnav.flight.model.Ephemeris;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.ThirdBodies;
import java.util.List;

/**
 * What the flight software models beyond gravity and a round limb.
 *
 * @param companion the Moon at the Earth, and the Earth at the Moon
 * @param thirdBodies whether the orbit feels the pull of those two
 * @param ballisticM2Kg the drag coefficient times the area over the mass; zero for a drag-free satellite
 * @param kaula the field's coefficients of degree n are about this over n², beyond the model too
 * @param roughField whether Jacobians need the whole field, as at the Moon and Mars, and not only J2
 */
public record Surroundings(
        Ephemeris sun,
        Ephemeris companion,
        boolean thirdBodies,
        double ballisticM2Kg,
        boolean oblateLimb,
        boolean aberration,
        double kaula,
        boolean roughField) {

    /** A new model of the other bodies' pull. */
    public Perturbation pull() {
        return thirdBodies ? new ThirdBodies(List.of(sun, companion)) : Perturbation.NONE;
    }
}
