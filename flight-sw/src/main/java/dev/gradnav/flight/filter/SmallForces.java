package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Ephemeris;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.StandardDrag;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Surroundings;

/** The augmented filter's forces beside the field: the Sun, the Moon, and the drag as it is now estimated. */
final class SmallForces implements Perturbation {
    private final Surroundings surroundings;
    private final Estimate estimate;
    private final StandardDrag drag;
    private final Vector3 body = new Vector3();
    private final Vector3 standard = new Vector3();
    private final double[] shares = new double[StateLayout.DRAG_STATES];

    SmallForces(Surroundings surroundings, Estimate estimate) {
        this.surroundings = surroundings;
        this.estimate = estimate;
        drag = new StandardDrag(surroundings.ballisticM2Kg());
    }

    @Override
    public Vector3 acceleration(OrbitState middle, Vector3 out) {
        out.set(0, 0, 0);
        if (surroundings.thirdBodies()) {
            addPull(surroundings.sun(), middle, out);
            addPull(surroundings.moon(), middle, out);
        }
        if (estimate.layout.has(Nuisance.DRAG)) {
            standardDragAt(middle);
            double factor = 1;
            for (int part = 0; part < shares.length; part++) {
                factor += shares[part] * estimate.parameters[estimate.layout.state(Nuisance.DRAG, part)];
            }
            out.addScaled(factor, standard);
        }
        return out;
    }

    /** The drag of the standard atmosphere, until the next call. The whole is this times 1 + sum(share * parameter). */
    Vector3 standardDragAt(OrbitState state) {
        surroundings.sun().position(state.timeS(), body).normalize();
        shares[0] = 1;
        shares[1] = body.dot(state.position()) / state.position().norm();
        shares[2] = body.dot(state.velocity()) / state.velocity().norm();
        shares[3] = 1;
        return drag.acceleration(state, standard);
    }

    /** How much one of the drag's parameters counts, at the state last asked for. */
    double share(int part) {
        return shares[part];
    }

    /** The body's pull on the satellite, less its pull on the Earth. */
    private void addPull(Ephemeris ephemeris, OrbitState state, Vector3 out) {
        ephemeris.position(state.timeS(), body);
        out.addScaled(-ephemeris.gm() / (body.dot(body) * body.norm()), body);
        body.addScaled(-1, state.position());
        out.addScaled(ephemeris.gm() / (body.dot(body) * body.norm()), body);
    }
}
