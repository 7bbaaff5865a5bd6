package dev.gradnav.ground.bench;

import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.instrument.StarTracker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.estimation.sequential.AbstractCovarianceMatrixProvider;
import org.orekit.estimation.sequential.CovarianceMatrixProvider;
import org.orekit.estimation.sequential.KalmanEstimator;
import org.orekit.estimation.sequential.KalmanEstimatorBuilder;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.DragSensitive;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.models.earth.atmosphere.SimpleExponentialAtmosphere;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.conversion.ClassicalRungeKuttaIntegratorBuilder;
import org.orekit.propagation.conversion.NumericalPropagatorBuilder;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.ParameterDriver;
import org.orekit.utils.ParameterDriversList;

/**
 * The peer: each filter as one would write it with Orekit alone. It has the same degrees, a fourth-order integrator
 * with the same step, and one {@link KalmanEstimator} step a frame. It checks nothing and looks for no fault.
 */
final class OrekitFilter implements FrameBench.Contender {
    private static final double DRAG_HEIGHT_M = 300e3;
    private static final double DRAG_DENSITY = 1.92e-11;
    private static final double DRAG_SCALE_HEIGHT_M = 50e3;

    /** The peer estimates one drag coefficient. This noise, in m²/s³, covers the swings that GradNav has states for. */
    private static final double DRAG_NOISE = 2e-9;

    private final Upload upload;
    private final World world;
    private final boolean augmented;
    private final OrekitField dynamics;
    private final OrekitGradients gradients;
    private final KalmanEstimator estimator;
    private final List<OrekitGradients.Reading> readings = new ArrayList<>();
    private Vector3D position;

    OrekitFilter(Upload upload, World world) {
        this.upload = upload;
        this.world = world;
        augmented = upload.filter().kind() == FilterKind.AUGMENTED;
        dynamics = new OrekitField(upload.gravity().truncatedTo(upload.filter().dynamicsDegree()), world.bodyFixed());
        gradients = new OrekitGradients(upload, world, this::propagator);
        double[] guess =
                upload.guess().state().stream().mapToDouble(Double::doubleValue).toArray();
        position = new Vector3D(Arrays.copyOf(guess, 3));
        Orbit orbit = new CartesianOrbit(
                new PVCoordinates(position, new Vector3D(Arrays.copyOfRange(guess, 3, 6))),
                world.inertial(),
                world.date(upload.guess().timeS()),
                upload.gravity().gm());
        KalmanEstimatorBuilder builder = new KalmanEstimatorBuilder()
                .addPropagationConfiguration(
                        forces(orbit),
                        noise(
                                DoubleStream.concat(
                                        upload.guess().sigmas().stream().mapToDouble(Double::doubleValue),
                                        augmented ? DoubleStream.of(2) : DoubleStream.empty()),
                                this::orbitNoise));
        if (augmented) {
            ParameterDriversList estimated = new ParameterDriversList();
            gradients.parameters().forEach(estimated::add);
            builder.estimatedMeasurementsParameters(
                    estimated,
                    noise(
                            gradients.parameters().stream().mapToDouble(ParameterDriver::getScale),
                            gradients::parameterNoise));
        }
        estimator = builder.build();
    }

    @Override
    public void fly(int frame, List<Packet> packets) {
        AbsoluteDate date = world.date(upload.schedule().timeOf(frame));
        List<OrekitFrame.Part> parts = new ArrayList<>();
        Rotation attitude = Rotation.IDENTITY;
        for (Packet packet : packets) {
            if (packet.is(AttitudePacket.LAYOUT)) {
                attitude = StarTracker.read(packet);
            } else if (packet.is(GradiometerPacket.LAYOUT)) {
                readings.add(new OrekitGradients.Reading(
                        date,
                        attitude,
                        IntStream.range(0, GradientComponent.COUNT)
                                .mapToObj(i -> packet.get(GradiometerPacket.GRADIENT, i))
                                .toList()));
            } else {
                IntStream.range(0, packet.entries())
                        .mapToObj(star -> star(packet, star))
                        .forEach(parts::add);
            }
        }
        int older = frame - upload.filter().differencingInterval();
        if (augmented || older >= 0) {
            parts.add(
                    augmented
                            ? gradients.direct(readings.get(frame))
                            : gradients.difference(readings.get(frame), readings.get(older)));
        }
        if (!parts.isEmpty()) {
            position = estimator
                    .estimationStep(new OrekitFrame(date, parts, gradients.parameters()))[0]
                    .getInitialState()
                    .getPosition();
        }
    }

    @Override
    public Vector3D position() {
        return position;
    }

    private OrekitStar star(Packet packet, int star) {
        return new OrekitStar(
                new Vector3D(IntStream.range(0, 3)
                        .mapToDouble(axis -> packet.get(star, RefractionPacket.DIRECTION, axis))
                        .toArray()),
                packet.get(star, RefractionPacket.ANGLE, 0),
                upload.sensors().refractionNoiseRad());
    }

    private NumericalPropagatorBuilder forces(Orbit orbit) {
        NumericalPropagatorBuilder builder = new NumericalPropagatorBuilder(
                orbit,
                new ClassicalRungeKuttaIntegratorBuilder(stepS()),
                PositionAngleType.MEAN,
                1,
                new FrameAlignedProvider(world.inertial()));
        builder.addForceModel(dynamics.force);
        if (augmented) {
            builder.addForceModel(new ThirdBodyAttraction(
                    world.sun(), "Sun", upload.surroundings().sun().gm()));
            builder.addForceModel(new ThirdBodyAttraction(
                    world.companion(), "Moon", upload.surroundings().companion().gm()));
            IsotropicDrag spacecraft = new IsotropicDrag(upload.surroundings().ballisticM2Kg() * builder.getMass(), 1);
            spacecraft.getDragParametersDrivers().stream()
                    .filter(driver -> driver.getName().equals(DragSensitive.DRAG_COEFFICIENT))
                    .forEach(driver -> driver.setSelected(true));
            builder.addForceModel(new DragForce(
                    new SimpleExponentialAtmosphere(
                            world.ellipsoid(), DRAG_DENSITY, DRAG_HEIGHT_M, DRAG_SCALE_HEIGHT_M),
                    spacecraft));
        }
        return builder;
    }

    private NumericalPropagator propagator() {
        NumericalPropagator propagator = new NumericalPropagator(
                new ClassicalRungeKuttaIntegrator(stepS()), new FrameAlignedProvider(world.inertial()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.addForceModel(dynamics.force);
        return propagator;
    }

    private double stepS() {
        return OrbitPropagator.longestStepS(upload.filter().dynamicsDegree());
    }

    private RealMatrix orbitNoise(AbsoluteDate from, AbsoluteDate to) {
        double h = to.durationFrom(from);
        double density = upload.filter().processNoiseM2S3() + (augmented ? DRAG_NOISE : 0);
        RealMatrix noise = MatrixUtils.createRealMatrix(augmented ? 7 : 6, augmented ? 7 : 6);
        for (int axis = 0; axis < 3; axis++) {
            noise.setEntry(axis, axis, density * h * h * h / 3);
            noise.setEntry(axis, 3 + axis, density * h * h / 2);
            noise.setEntry(3 + axis, axis, density * h * h / 2);
            noise.setEntry(3 + axis, 3 + axis, density * h);
        }
        return noise;
    }

    private static CovarianceMatrixProvider noise(
            DoubleStream firstSigmas, BiFunction<AbsoluteDate, AbsoluteDate, RealMatrix> between) {
        return new AbstractCovarianceMatrixProvider(MatrixUtils.createRealDiagonalMatrix(
                firstSigmas.map(sigma -> sigma * sigma).toArray())) {
            @Override
            public RealMatrix getProcessNoiseMatrix(SpacecraftState previous, SpacecraftState current) {
                return between.apply(previous.getDate(), current.getDate());
            }
        };
    }
}
