package dev.gradnav.sim.fault;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A kind of fault, which its target and its label identify. docs/faults.md describes those that GradNav has. */
public final class FaultKind {
    private final FaultTarget target;
    private final String label;
    private final boolean instant;
    private final FaultEffect effect;
    private final List<Parameter> parameters;

    private FaultKind(FaultTarget target, String label, boolean instant, FaultEffect effect, Parameter... parameters) {
        this.target = target;
        this.label = label;
        this.instant = instant;
        this.effect = effect;
        this.parameters = List.of(parameters);
    }

    /** A kind that lasts to the end of the run, unless it is given a duration. */
    public static FaultKind of(FaultTarget target, String label, FaultEffect effect, Parameter... parameters) {
        return new FaultKind(target, label, false, effect, parameters);
    }

    /** The sensor sends nothing. It works on any instrument. */
    public static FaultKind outage(FaultTarget target) {
        return of(target, "outage", (injection, reading) -> reading.drop());
    }

    /** The sensor repeats its last reading. It works on any instrument. */
    public static FaultKind stuck(FaultTarget target) {
        return of(target, "stuck", (injection, reading) -> reading.repeatPrevious());
    }

    static FaultKind once(FaultTarget target, String label, Parameter... parameters) {
        return new FaultKind(target, label, true, FaultEffect.NONE, parameters);
    }

    public FaultTarget target() {
        return target;
    }

    /** The kind's name within its target, such as {@code bias_step}. */
    public String label() {
        return label;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Whether it happens once unless it is given a duration. */
    public boolean instant() {
        return instant;
    }

    public FaultEffect effect() {
        return effect;
    }

    /** Such as {@code GRADIOMETER_BIAS_STEP}. A fault's random numbers are derived from it, so it must not change. */
    public String name() {
        return (target.name() + "_" + label).toUpperCase(Locale.ROOT);
    }

    /** A fault of this kind with its default values, that begins this long after the start of the run. */
    public Fault at(double atS) {
        if (!(atS >= 0 && Double.isFinite(atS))) {
            throw new IllegalArgumentException(this + " must begin at 0 s or later, but begins at " + atS);
        }
        return new Fault(
                this,
                atS,
                instant ? 0 : Double.POSITIVE_INFINITY,
                parameters.stream().collect(Collectors.toMap(Parameter::name, Parameter::defaultValue)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FaultKind kind && target.equals(kind.target) && label.equals(kind.label);
    }

    @Override
    public int hashCode() {
        return Objects.hash(target, label);
    }

    /** Such as {@code gradiometer bias_step}. */
    @Override
    public String toString() {
        return target.name() + " " + label;
    }
}
