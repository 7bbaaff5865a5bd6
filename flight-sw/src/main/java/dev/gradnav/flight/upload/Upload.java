package dev.gradnav.flight.upload;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.model.BodyRotation;

/** The flight software's whole configuration. It holds no truth and none of the errors that a simulator applies. */
public record Upload(
        Schedule schedule,
        FilterSettings filter,
        DataSheet sensors,
        FirstGuess guess,
        GravityModel gravity,
        BodyRotation rotation) {
    public Upload {
        gravity = gravity.truncatedTo(Math.max(filter.dynamicsDegree(), filter.gradientDegree()));
    }
}
