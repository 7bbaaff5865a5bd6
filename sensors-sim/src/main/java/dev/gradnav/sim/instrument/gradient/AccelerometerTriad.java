package dev.gradnav.sim.instrument.gradient;

import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.packet.AccelerometerPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.sim.instrument.GradientInstrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import dev.gradnav.sim.truth.SurfaceForces;
import dev.gradnav.sim.truth.TrueGradients;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;
import org.orekit.utils.PVCoordinates;

/**
 * A gradiometer as six accelerometers, at the ends of three arms through the centre of mass (Sun, Chen, Macabiau and
 * Han, section 2). The one at r feels ω × (ω × r) + dω/dt × r - V r + d, where d is the drag.
 */
public final class AccelerometerTriad implements GradientInstrument {
    private static final Field READINGS = AccelerometerPacket.ACCELERATION;
    private static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    /** The instrument. Each arm's length is from one accelerometer to the other. */
    public record Settings(Sampling sampling, List<Double> armLengthsM, Accelerometer.Errors errors) {
        /** The white noise that a component of the gradient gets from the accelerometers'. */
        public double whiteNoiseE(GradientComponent component) {
            return errors.whiteNoise() * gainE(component);
        }

        /** A component's error in E for independent errors of 1 m/s² in every reading. */
        public double gainE(GradientComponent component) {
            double row = 1 / armLengthsM.get(component.row());
            double column = 1 / armLengthsM.get(component.column());
            return Math.sqrt(2)
                    * (component.row() == component.column() ? row : Math.hypot(row, column) / 2)
                    / FieldPoint.EOTVOS;
        }
    }

    private final Settings settings;
    private final Spacecraft spacecraft;
    private final SurfaceForces surface;
    private final TrueGradients truth;
    private final List<Accelerometer> accelerometers;

    public AccelerometerTriad(
            Settings settings, Spacecraft spacecraft, SurfaceForces surface, TrueGradients truth, Noise noise) {
        this.settings = settings;
        this.spacecraft = spacecraft;
        this.surface = surface;
        this.truth = truth;
        accelerometers = IntStream.range(0, AccelerometerPacket.ACCELEROMETERS)
                .mapToObj(number -> new Accelerometer(settings.errors(), noise.stream("accelerometer." + number)))
                .toList();
    }

    @Override
    public Sampling sampling() {
        return settings.sampling();
    }

    @Override
    public boolean measure(Pose pose, Packet packet) {
        RealMatrix gradient = truth.at(pose);
        Spacecraft.Spin spin = spacecraft.spin(pose);
        Vector3D drag = pose.attitude()
                .applyInverseTo(
                        surface.acceleration(pose.timeS(), new PVCoordinates(pose.position(), pose.velocity())));
        packet.begin(AccelerometerPacket.LAYOUT, pose.timeS());
        for (int number = 0; number < accelerometers.size(); number++) {
            Vector3D place = AXES.get(number % 3).scalarMultiply(offsetM(number));
            Vector3D felt = drag.add(spin.rate().crossProduct(spin.rate().crossProduct(place)))
                    .add(spin.acceleration().crossProduct(place))
                    .subtract(new Vector3D(gradient.operate(place.toArray())));
            double[] reading = accelerometers.get(number).read(felt, sampling().periodS());
            for (int axis = 0; axis < 3; axis++) {
                packet.set(READINGS, 3 * number + axis, reading[axis]);
            }
        }
        return true;
    }

    @Override
    public double whiteNoiseE(GradientComponent component) {
        return settings.whiteNoiseE(component);
    }

    @Override
    public void add(Packet packet, GradientComponent component, double errorE) {
        for (int number = 0; number < accelerometers.size(); number++) {
            int arm = number % 3;
            if (arm == component.row() || arm == component.column()) {
                int index = 3 * number + component.row() + component.column() - arm;
                packet.set(READINGS, index, packet.get(READINGS, index) - errorE * FieldPoint.EOTVOS * offsetM(number));
            }
        }
    }

    @Override
    public void fail(Packet packet, int axis) {
        IntStream.range(0, accelerometers.size()).forEach(number -> packet.set(READINGS, 3 * number + axis, 0));
    }

    private double offsetM(int number) {
        return settings.armLengthsM().get(number % 3) / (number < 3 ? 2 : -2);
    }
}
