package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.aiding.refraction.air.Departure;
import dev.gradnav.flight.aiding.refraction.air.LiveNodes;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.RefractionModel;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.ErrorSizes;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Collections;
import java.util.List;

/** Refraction angles. With a table of the air on board, the filter carries the air's departure from it. */
public final class RefractionPlan implements AidingPlan {
    /** The group of the air's states. */
    static final String AIR = "air";

    /** The group of the differenced filter's one state for the density under the refraction law. */
    static final String DENSITY = "refraction.density";

    /** A star whose straight ray passes at this radius is refracted by about an arcminute. */
    private static final double GRAZING_RADIUS_M = 6_408_000;

    @Override
    public String name() {
        return "refraction";
    }

    @Override
    public void declare(Upload upload, StateList states) {
        boolean augmented = upload.filter().kind() == FilterKind.AUGMENTED;
        boolean withAir = upload.atmosphere().isPresent() && upload.filter().kind() != FilterKind.FIX;
        ErrorSizes sizes = upload.errors();
        int cameras = upload.sensors().cameras();
        Parameter density = Parameter.gaussMarkov(sizes.densityError(), sizes.densityCorrelationS());
        if (augmented) {
            states.add(Nuisance.DENSITY, 1, density);
        } else if (upload.filter().kind() == FilterKind.DIFFERENCED && !withAir && density.sigma() > 0) {
            // Taken for white noise, it would leave the covariance several times too small.
            states.add(DENSITY, List.of(density));
        }
        int angles = StarSight.alignmentStates(upload) * cameras;
        Parameter angle = Parameter.constant(sizes.cameraAlignmentRad());
        if (upload.filter().kind() == FilterKind.DIFFERENCED
                && (AttitudeSettings.of(upload).turns() || !withAir)
                && angles * angle.sigma() > 0) {
            // Left out, it is an error along the track that no sigma shows. Only considered, a slew makes it a fault.
            states.add(StarSight.ALIGNMENT, Collections.nCopies(angles, angle));
        } else if (augmented || withAir) {
            // Weather leaves the high stars the most weight, and a camera's misalignment spoils those most.
            states.add(Nuisance.CAMERA_ALIGNMENT, angles, angle);
        }
        if (withAir && cameras > 0) {
            Departure departure = new Departure(upload);
            states.add(
                    AIR,
                    departure.terms(!augmented || cameras > 1).stream()
                            .map(term -> term.parameter().considered(!augmented))
                            .toList());
            states.addLabels(AIR, LiveNodes.labels(departure.slots()));
        }
    }

    @Override
    public AidingSource start(AidingContext context) {
        return new RefractionSource(context);
    }

    @Override
    public Rehearsal rehearsal(Upload upload) {
        RefractionModel model = new RefractionModel();
        Vector3 up = new Vector3();
        Vector3 star = new Vector3();
        Packet packet = new Packet();
        return (state, frame, sink) -> {
            packet.begin(RefractionPacket.LAYOUT, state.timeS());
            double sine = GRAZING_RADIUS_M / state.position().norm();
            up.set(state.position()).normalize();
            star.set(state.velocity())
                    .addScaled(-state.velocity().dot(up), up)
                    .normalize()
                    .scale(sine)
                    .addScaled(-Math.sqrt(1 - sine * sine), up);
            if (frame % 3 != 0 && model.sight(state.position(), star)) {
                packet.set(packet.addEntry(), RefractionPacket.ANGLE, 0, model.solveAngle());
                for (int axis = 0; axis < 3; axis++) {
                    packet.set(RefractionPacket.DIRECTION, axis, star.get(axis));
                }
            }
            sink.accept(packet.seal(frame));
        };
    }
}
