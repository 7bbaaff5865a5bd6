package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.model.KnownTensor;
import dev.gradnav.flight.packet.AccelerometerPacket;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.UnsymmetrisedPacket;
import dev.gradnav.flight.sample.Sample;
import java.util.List;

/** One gradiometer reading, with the attitude that was found for it and the components that can still be trusted. */
public final class GradientSample extends Sample {
    private static final int ALL_COMPONENTS = (1 << GradientComponent.COUNT) - 1;

    private final double[] valuesE = new double[GradientComponent.COUNT];
    private final Matrix3 attitude = new Matrix3();
    private final Accelerations accelerations = new Accelerations();
    private final KnownTensor modelled = new KnownTensor();
    private final List<Double> armLengthsM;
    private final double[] nineE = new double[UnsymmetrisedPacket.GRADIENT.count()];
    private boolean fromAccelerometers;
    private boolean unsymmetrised;
    private int trusted;
    private double attitudeErrorRad;

    GradientSample(List<Double> armLengthsM) {
        this.armLengthsM = armLengthsM;
    }

    /** A component of the gradient. From accelerometers, it is whole only once their angular rate is set. */
    public double valueE(GradientComponent component) {
        return valuesE[component.ordinal()] + (fromAccelerometers ? accelerations.centrifugalE(component) : 0);
    }

    public boolean fromAccelerometers() {
        return fromAccelerometers;
    }

    /** Whether the sample came as nine components. {@link #valueE} is then their symmetric part. */
    public boolean unsymmetrised() {
        return unsymmetrised;
    }

    /** One of those nine, counted by rows. */
    public double unsymmetrisedE(int index) {
        return nineE[index];
    }

    public Accelerations accelerations() {
        return accelerations;
    }

    /** The rotation from instrument to inertial axes. It is set when the sample stops being pending. */
    public Matrix3 attitude() {
        return attitude;
    }

    KnownTensor modelled() {
        return modelled;
    }

    /** How far that attitude may be wrong from its interpolation, beyond the tracker's noise. */
    double attitudeErrorRad() {
        return attitudeErrorRad;
    }

    /** Takes its attitude from a history. False if that has none, or not yet, to within an angle. */
    boolean findAttitude(AttitudeHistory history, double toleranceRad) {
        attitudeErrorRad = history.estimate(timeS(), attitude);
        return attitudeErrorRad <= toleranceRad;
    }

    public boolean trusts(GradientComponent component) {
        return (trusted & (1 << component.ordinal())) != 0;
    }

    /** A bit for each component whose value is exactly another sample's. */
    public int sameAs(GradientSample other) {
        int same = 0;
        for (int i = 0; i < valuesE.length; i++) {
            same |= valuesE[i] == other.valuesE[i] ? 1 << i : 0;
        }
        return same;
    }

    public boolean trustsAny() {
        return trusted != 0;
    }

    public void distrust(GradientComponent component) {
        trusted &= ~(1 << component.ordinal());
    }

    public void distrustAll() {
        trusted = 0;
    }

    @Override
    protected void read(Packet packet) {
        super.read(packet);
        fromAccelerometers = packet.is(AccelerometerPacket.LAYOUT);
        if (fromAccelerometers) {
            accelerations.read(packet, armLengthsM);
        }
        unsymmetrised = packet.is(UnsymmetrisedPacket.LAYOUT);
        for (int k = 0; unsymmetrised && k < nineE.length; k++) {
            nineE[k] = packet.get(UnsymmetrisedPacket.GRADIENT, k);
        }
        for (int i = 0; i < valuesE.length; i++) {
            GradientComponent component = GradientComponent.at(i);
            if (unsymmetrised) {
                valuesE[i] = (nineE[3 * component.row() + component.column()]
                                + nineE[3 * component.column() + component.row()])
                        / 2;
            } else {
                valuesE[i] = fromAccelerometers
                        ? accelerations.apparentE(component)
                        : packet.get(GradiometerPacket.GRADIENT, i);
            }
        }
        trusted = ALL_COMPONENTS;
        modelled.forget();
        attitudeErrorRad = 0;
    }

    @Override
    protected void transfer(StateImage image) {
        super.transfer(image);
        image.reals(valuesE);
        attitude.transfer(image);
        attitudeErrorRad = image.version() > 1 ? image.real(attitudeErrorRad) : 0;
        trusted = image.integer(trusted);
        fromAccelerometers = image.flag(fromAccelerometers);
        if (fromAccelerometers) {
            accelerations.transfer(image);
        }
        unsymmetrised = image.flag(unsymmetrised);
        if (unsymmetrised) {
            image.reals(nineE);
        }
        if (image.version() > 2) {
            modelled.transfer(image);
        } else {
            modelled.forget();
        }
    }
}
