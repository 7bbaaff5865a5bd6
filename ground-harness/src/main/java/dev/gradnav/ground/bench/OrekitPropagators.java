package dev.gradnav.ground.bench;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.util.MathArrays;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragSensitive;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.conversion.ClassicalRungeKuttaIntegratorBuilder;
import org.orekit.propagation.conversion.NumericalPropagatorBuilder;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.ParameterDriver;

/**
 * Builds the propagators that Orekit's filter asks for, two in each frame.
 *
 * <p>Each gets parameter drivers of its own. Orekit's builder gives the same ones to all, and each propagator then adds
 * itself to their observers or owners for good, so that memory and the time of a frame grow.
 */
final class OrekitPropagators extends NumericalPropagatorBuilder {
    private final OrekitForces forces;
    private final double stepS;
    private final List<ParameterDriver> estimated;

    OrekitPropagators(Orbit orbit, OrekitForces forces, double stepS, boolean estimatesDrag) {
        super(
                orbit,
                new ClassicalRungeKuttaIntegratorBuilder(stepS),
                PositionAngleType.MEAN,
                1,
                new FrameAlignedProvider(orbit.getFrame()));
        this.forces = forces;
        this.stepS = stepS;
        estimated = estimatesDrag ? List.of(dragCoefficient(1)) : List.of();
        addSupportedParameters(estimated);
    }

    @Override
    public NumericalPropagator buildPropagator(double[] normalizedParameters) {
        setParameters(normalizedParameters);
        return buildPropagator();
    }

    @Override
    public NumericalPropagator buildPropagator() {
        NumericalPropagator propagator =
                new NumericalPropagator(new ClassicalRungeKuttaIntegrator(stepS), getAttitudeProvider());
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.setResetAtEnd(false);
        propagator.addForceModel(new Force(
                forces,
                estimated.isEmpty()
                        ? List.of()
                        : List.of(dragCoefficient(estimated.get(0).getValue()))));
        Orbit orbit = createInitialOrbit();
        propagator.setInitialState(
                new SpacecraftState(orbit, getAttitudeProvider().getAttitude(orbit, orbit.getDate(), getFrame())));
        return propagator;
    }

    private static ParameterDriver dragCoefficient(double value) {
        ParameterDriver driver = new ParameterDriver(
                DragSensitive.DRAG_COEFFICIENT, value, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        driver.setSelected(true);
        return driver;
    }

    /**
     * All the forces as one model, since Orekit's bookkeeping of derivatives is paid for each. As in the flight
     * software, the small forces add nothing to the derivatives by the state.
     */
    private record Force(OrekitForces forces, List<ParameterDriver> drivers) implements ForceModel {
        @Override
        public boolean dependsOnPositionOnly() {
            return true;
        }

        @Override
        public List<ParameterDriver> getParametersDrivers() {
            return drivers;
        }

        @Override
        public Vector3D acceleration(SpacecraftState state, double[] parameters) {
            OrekitForces.Local local = forces.near(state.getDate(), state.getPosition(), state.getVelocity());
            return local.at(state.getPosition()).add(drivers.isEmpty() ? 0 : parameters[0], local.drag());
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
                FieldSpacecraftState<T> state, T[] parameters) {
            FieldVector3D<T> position = state.getPosition();
            OrekitForces.Local local = forces.near(
                    state.getDate().toAbsoluteDate(),
                    position.toVector3D(),
                    state.getVelocity().toVector3D());
            FieldVector3D<T> offset = position.subtract(local.position());
            double[] acceleration = local.acceleration().toArray();
            double[] drag = local.drag().toArray();
            T[] sum = MathArrays.buildArray(position.getX().getField(), 3);
            for (int axis = 0; axis < 3; axis++) {
                Vector3D row = local.tensorRows().get(axis);
                sum[axis] = offset.getX()
                        .multiply(row.getX())
                        .add(offset.getY().multiply(row.getY()))
                        .add(offset.getZ().multiply(row.getZ()))
                        .add(acceleration[axis]);
                if (!drivers.isEmpty()) {
                    sum[axis] = sum[axis].add(parameters[0].multiply(drag[axis]));
                }
            }
            return new FieldVector3D<>(sum);
        }
    }
}
