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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.estimation.sequential.AbstractCovarianceMatrixProvider;
import org.orekit.estimation.sequential.CovarianceMatrixProvider;
import org.orekit.estimation.sequential.KalmanEstimator;
import org.orekit.estimation.sequential.KalmanEstimatorBuilder;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.ParameterDriver;
import org.orekit.utils.ParameterDriversList;

/**
 * The peer: each filter as one would write it for speed with Orekit alone. It has the same degrees, a fourth-order
 * integrator with the same step, and one {@link KalmanEstimator} step a frame. It checks nothing and looks for no
 * fault.
 */
final class OrekitFilter implements FrameBench.Contender {
    /** The peer estimates one drag coefficient. This noise, in m²/s³, covers the swings that GradNav has states for. */
    private static final double DRAG_NOISE = 2e-9;

    final OrekitForces forces;
    final OrekitGradients gradients;

    private final Upload upload;
    private final World world;
    private final boolean augmented;
    private final KalmanEstimator estimator;
    private final Deque<OrekitGradients.Reading> readings = new ArrayDeque<>();
    private Vector3D position;

    OrekitFilter(Upload upload, World world) {
        this.upload = upload;
        this.world = world;
        augmented = upload.filter().kind() == FilterKind.AUGMENTED;
        double stepS = OrbitPropagator.longestStepS(upload.filter().dynamicsDegree());
        int frames = augmented ? 1 : upload.filter().differencingInterval();
        forces = new OrekitForces(
                upload, world, frames * (int) Math.ceil(upload.schedule().periodS() / stepS));
        gradients = new OrekitGradients(upload, world, forces, stepS);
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
                        new OrekitPropagators(orbit, forces, stepS, augmented),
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
        if (augmented) {
            parts.add(gradients.direct(readings.removeFirst()));
        } else if (readings.size() > upload.filter().differencingInterval()) {
            parts.add(gradients.difference(readings.getLast(), readings.removeFirst()));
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
