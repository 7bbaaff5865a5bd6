package dev.gradnav.sim.instrument.gradient;

import static dev.gradnav.sim.fault.Parameter.probability;
import static dev.gradnav.sim.fault.Parameter.signed;
import static dev.gradnav.sim.fault.Parameter.word;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.Injection;
import dev.gradnav.sim.fault.Parameter;
import dev.gradnav.sim.fault.Reading;
import dev.gradnav.sim.instrument.GradientInstrument;
import java.util.List;
import org.hipparchus.random.RandomGenerator;

/** The faults of any {@link GradientInstrument}. */
public final class GradiometerFaults {
    public static final FaultTarget TARGET = new FaultTarget("gradiometer");

    public static final FaultKind OUTAGE = FaultKind.outage(TARGET);
    public static final FaultKind STUCK = FaultKind.stuck(TARGET);
    public static final FaultKind SPIKE =
            FaultKind.of(TARGET, "spike", GradiometerFaults::spike, probability(0.05), signed("size_e", 5, 1e6));
    public static final FaultKind BIAS_STEP = FaultKind.of(
            TARGET,
            "bias_step",
            GradiometerFaults::stepBias,
            signed("size_e", 5, 1e6),
            word("component", "all", "xx", "yy", "zz", "xy", "xz", "yz"));
    public static final FaultKind NOISE_GROWTH =
            FaultKind.of(TARGET, "noise_growth", GradiometerFaults::addNoise, new Parameter.Real("factor", 10, 1, 1e4));
    public static final FaultKind SCALE_ERROR =
            FaultKind.of(TARGET, "scale_error", GradiometerFaults::scale, signed("fraction", 0.01, 1));
    public static final FaultKind AXIS_FAILURE =
            FaultKind.of(TARGET, "axis_failure", GradiometerFaults::failAxis, word("axis", "x", "y", "z"));

    public static final List<FaultKind> KINDS =
            List.of(OUTAGE, STUCK, SPIKE, BIAS_STEP, NOISE_GROWTH, SCALE_ERROR, AXIS_FAILURE);

    private GradiometerFaults() {}

    private static void spike(Injection injection, Reading reading) {
        if (injection.occurs()) {
            RandomGenerator random = injection.random();
            GradientComponent component = GradientComponent.at(random.nextInt(GradientComponent.COUNT));
            double errorE = (random.nextBoolean() ? 1 : -1) * injection.fault().number("size_e");
            gradiometer(reading).add(reading.packet(), component, errorE);
        }
    }

    private static void stepBias(Injection injection, Reading reading) {
        Fault fault = injection.fault();
        for (GradientComponent component : GradientComponent.values()) {
            if (List.of("all", Field.label(component)).contains(fault.word("component"))) {
                gradiometer(reading).add(reading.packet(), component, fault.number("size_e"));
            }
        }
    }

    private static void addNoise(Injection injection, Reading reading) {
        GradientInstrument gradiometer = gradiometer(reading);
        double added = Math.sqrt(Math.pow(injection.fault().number("factor"), 2) - 1);
        for (GradientComponent component : GradientComponent.values()) {
            double errorE = gradiometer.whiteNoiseE(component)
                    * added
                    * injection.random().nextGaussian();
            gradiometer.add(reading.packet(), component, errorE);
        }
    }

    private static void scale(Injection injection, Reading reading) {
        gradiometer(reading).scale(reading.packet(), 1 + injection.fault().number("fraction"));
    }

    private static void failAxis(Injection injection, Reading reading) {
        gradiometer(reading)
                .fail(reading.packet(), "xyz".indexOf(injection.fault().word("axis")));
    }

    private static GradientInstrument gradiometer(Reading reading) {
        return reading.instrument(GradientInstrument.class);
    }
}
