package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;
import java.util.List;

/** The tidal pull of other bodies: each one's pull on the satellite, less its pull on the central body. */
public final class ThirdBodies implements Perturbation {
    private final List<Ephemeris> bodies;
    private final Vector3 body = new Vector3();

    public ThirdBodies(List<Ephemeris> bodies) {
        this.bodies = List.copyOf(bodies);
    }

    @Override
    public Vector3 acceleration(OrbitState middle, Vector3 out) {
        out.set(0, 0, 0);
        for (int i = 0; i < bodies.size(); i++) {
            double gm = bodies.get(i).gm();
            bodies.get(i).position(middle.timeS(), body);
            out.addScaled(-gm / (body.dot(body) * body.norm()), body);
            body.addScaled(-1, middle.position());
            out.addScaled(gm / (body.dot(body) * body.norm()), body);
        }
        return out;
    }
}
