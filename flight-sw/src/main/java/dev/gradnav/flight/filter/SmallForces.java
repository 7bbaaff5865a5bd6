package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.StandardDrag;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Surroundings;
import java.util.List;

/** The forces beside the field: the other bodies, and the drag as it is now estimated. */
public final class SmallForces implements Perturbation {
    /** The number of the drag's parameters. */
    public static final int DRAG_STATES = 4;

    /** As shares of the standard drag: the solar cycle, the two parts of the swing between day and night, and gusts. */
    static final List<Parameter> DRAG_PARAMETERS = List.of(
            Parameter.gaussMarkov(2, 300 * 86400),
            Parameter.gaussMarkov(0.5, 10 * 86400),
            Parameter.gaussMarkov(0.5, 10 * 86400),
            Parameter.gaussMarkov(0.1, 1000));

    private final Surroundings surroundings;
    private final StateLayout layout;
    private final double[] parameters;
    private final StandardDrag drag;
    private final Perturbation pull;
    private final Vector3 body = new Vector3();
    private final Vector3 standard = new Vector3();
    private final double[] shares = new double[DRAG_STATES];

    /** The parameters are by state, and are read anew at each call. */
    public SmallForces(Surroundings surroundings, StateLayout layout, double[] parameters) {
        this.surroundings = surroundings;
        this.layout = layout;
        this.parameters = parameters;
        pull = surroundings.pull();
        drag = new StandardDrag(surroundings.ballisticM2Kg());
    }

    @Override
    public Vector3 acceleration(OrbitState middle, Vector3 out) {
        pull.acceleration(middle, out);
        if (layout.has(Nuisance.DRAG)) {
            standardDragAt(middle);
            double factor = 1;
            for (int part = 0; part < shares.length; part++) {
                factor += shares[part] * parameters[layout.state(Nuisance.DRAG, part)];
            }
            out.addScaled(factor, standard);
        }
        return out;
    }

    /** The drag of the standard atmosphere, until the next call. The whole is this times 1 + sum(share * parameter). */
    public Vector3 standardDragAt(OrbitState state) {
        surroundings.sun().position(state.timeS(), body).normalize();
        shares[0] = 1;
        shares[1] = body.dot(state.position()) / state.position().norm();
        shares[2] = body.dot(state.velocity()) / state.velocity().norm();
        shares[3] = 1;
        return drag.acceleration(state, standard);
    }

    /** How much one of the drag's parameters counts, at the state last asked for. */
    public double share(int part) {
        return shares[part];
    }
}
