package dev.gradnav.flight.filter;

import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parameters that the forces and the aiding sources ask the filter to carry beside the orbit. */
public final class StateList {
    /** The group of the one state that adds to the data sheet's radiation coefficient. */
    public static final String RADIATION = "vehicle.radiation";

    final double startS;
    final Map<Nuisance, List<Parameter>> nuisances = new EnumMap<>(Nuisance.class);
    final Map<String, List<Parameter>> groups = new LinkedHashMap<>();
    final Map<String, Integer> labels = new LinkedHashMap<>();
    final Map<Nuisance, Nuisance> rates = new EnumMap<>(Nuisance.class);
    final Map<Nuisance, Double> resetSigmas = new EnumMap<>(Nuisance.class);
    final Set<Nuisance> resetToZero = EnumSet.noneOf(Nuisance.class);

    /** The vehicle's groups, which come last. The filter keeps what it knows of them when the orbit has diverged. */
    final Map<String, List<Parameter>> vehicleGroups = new LinkedHashMap<>();

    private final Set<Nuisance> considered;

    /** Begins with the parameters of the forces. Only the augmented filter estimates a {@link Nuisance}. */
    public StateList(Upload upload) {
        startS = upload.schedule().startS();
        boolean augmented = upload.filter().kind() == FilterKind.AUGMENTED;
        considered = augmented ? upload.filter().considered() : EnumSet.allOf(Nuisance.class);
        if (augmented && upload.surroundings().ballisticM2Kg() > 0) {
            SmallForces.DRAG_PARAMETERS.forEach(parameter -> add(Nuisance.DRAG, 1, parameter));
        }
        if (augmented && upload.vehicle().radiationM2Kg() > 0) {
            vehicleGroups.put(RADIATION, List.of(VehicleForces.RADIATION_PARAMETER));
        }
        if (!upload.vehicle().clock().isPerfect()) {
            vehicleGroups.put(
                    OnboardClock.GROUP, OnboardClock.parameters(upload.vehicle().clock()));
        }
        vehicleGroups.put(BurnStates.GROUP, Collections.nCopies(BurnStates.COUNT, Parameter.constant(1)));
        labels.put(BurnStates.GROUP, 1);
    }

    /** Adds some like parameters of a kind, unless they have no size. The upload says whether they are considered. */
    public void add(Nuisance kind, int count, Parameter parameter) {
        if (count > 0 && parameter.sigma() > 0) {
            nuisances
                    .computeIfAbsent(kind, key -> new ArrayList<>())
                    .addAll(Collections.nCopies(count, parameter.considered(considered.contains(kind))));
        }
    }

    /** Adds a group of parameters, which {@link StateLayout#first} finds by its name. */
    public void add(String group, List<Parameter> parameters) {
        if (groups.putIfAbsent(group, List.copyOf(parameters)) != null) {
            throw new IllegalArgumentException("two groups of parameters are named " + group);
        }
    }

    /** Adds whole numbers that say what a group's states stand for. They are saved and copied with the estimate. */
    public void addLabels(String group, int count) {
        labels.put(group, count);
    }

    public boolean has(Nuisance kind) {
        return nuisances.containsKey(kind);
    }

    /** Makes each parameter of one kind the rate of change of the same parameter of another. */
    public void setRate(Nuisance of, Nuisance rate) {
        rates.put(of, rate);
    }

    /** After a divergence, a kind gets at least this uncertainty. By default it gets back its first. */
    public void resetTo(Nuisance kind, double sigma) {
        resetSigmas.put(kind, sigma);
    }

    /** After a divergence, a kind starts again from zero. By default it keeps its value. */
    public void resetToZero(Nuisance kind) {
        resetToZero.add(kind);
    }

    /** Leaves out the groups, for a solver that keeps such states itself. */
    public StateList withoutGroups() {
        groups.clear();
        vehicleGroups.clear();
        labels.clear();
        return this;
    }

    public StateLayout layout() {
        return new StateLayout(this);
    }
}
