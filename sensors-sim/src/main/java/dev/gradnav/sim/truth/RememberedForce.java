package dev.gradnav.sim.truth;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.ParameterDriver;

/**
 * A costly perturbation that gives its last answer again for the same instant and nearly the same state. A corrector
 * asks for that at each step. Over a centimetre the Earth's flattening changes the force by 1e-10 m/s², and the states
 * differ by far less.
 */
final class RememberedForce implements ForceModel {
    private static final double SAME_PLACE_M = 0.01;

    private final ForceModel force;
    private @Nullable SpacecraftState last;
    private Vector3D acceleration = Vector3D.ZERO;

    /** The force must be smooth, and have no event of its own. */
    RememberedForce(ForceModel force) {
        this.force = force;
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        if (last == null
                || !last.getDate().equals(state.getDate())
                || last.getPosition().distance(state.getPosition()) > SAME_PLACE_M) {
            acceleration = force.acceleration(state, parameters);
            last = state;
        }
        return acceleration;
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        return force.acceleration(state, parameters);
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return force.dependsOnPositionOnly();
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return force.getParametersDrivers();
    }
}
