package dev.gradnav.flight.filter;

import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Nuisance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each state lies, how uncertain it starts, and how it wanders. Position and velocity come first, then the
 * {@link Nuisance} parameters in their order, then the groups that the aiding sources have named, and last those of the
 * vehicle. Immutable.
 */
public final class StateLayout {
    static final int ORBIT = FirstGuess.SIZE;

    private final List<Parameter> parameters = new ArrayList<>();
    private final int[] first = new int[Nuisance.values().length];
    private final Map<String, Integer> firstOfGroup = new HashMap<>();
    private final Map<String, Integer> sizeOfGroup = new HashMap<>();
    private final Map<String, Integer> firstLabel = new HashMap<>();
    private final double startS;
    private final double[] resetSigmas;
    private final boolean[] resetsToZero;
    private final int[] rates;
    private final int firstOfVehicle;
    private int labels;

    StateLayout(StateList states) {
        startS = states.startS;
        Arrays.fill(first, -1);
        states.nuisances.forEach((kind, declared) -> {
            first[kind.ordinal()] = size();
            parameters.addAll(declared);
        });
        states.groups.forEach(this::addGroup);
        firstOfVehicle = size();
        states.vehicleGroups.forEach(this::addGroup);

        states.labels.forEach((name, count) -> {
            firstLabel.put(name, labels);
            labels += count;
        });
        resetSigmas = new double[size()];
        resetsToZero = new boolean[size()];
        rates = new int[size()];
        states.nuisances.forEach((kind, declared) -> {
            Nuisance rate = states.rates.get(kind);
            for (int i = 0; i < declared.size(); i++) {
                resetSigmas[state(kind, i)] = states.resetSigmas.getOrDefault(kind, 0.0);
                resetsToZero[state(kind, i)] = states.resetToZero.contains(kind);
                rates[state(kind, i)] = rate != null && has(rate) ? state(rate, i) : 0;
            }
        });
        if (has(OnboardClock.GROUP)) {
            rates[first(OnboardClock.GROUP)] = first(OnboardClock.GROUP) + 1;
        }
    }

    public int size() {
        return ORBIT + parameters.size();
    }

    public boolean has(Nuisance kind) {
        return first[kind.ordinal()] >= 0;
    }

    public boolean has(String group) {
        return firstOfGroup.containsKey(group);
    }

    /** The state that is a kind's parameter of some number. The kind must be carried. */
    public int state(Nuisance kind, int number) {
        return first[kind.ordinal()] + number;
    }

    /** The first state of a group. */
    public int first(String group) {
        return declared(firstOfGroup, "states", group);
    }

    /** How many states a group has, which is none if it was not declared. */
    public int size(String group) {
        return sizeOfGroup.getOrDefault(group, 0);
    }

    /** Where a group's labels begin among an {@link Estimate}'s. */
    public int firstLabel(String group) {
        return declared(firstLabel, "labels", group);
    }

    /** It is on the frame path, where a lambda for the message would be allocated at each call. */
    private static int declared(Map<String, Integer> firsts, String what, String group) {
        Integer first = firsts.get(group);
        if (first == null) {
            throw new IllegalArgumentException("no " + what + " were declared as " + group);
        }
        return first;
    }

    /** The kind of a state that is of neither the orbit nor a group. */
    public Nuisance kindOf(int state) {
        return Arrays.stream(Nuisance.values())
                .filter(kind -> has(kind) && state(kind, 0) <= state)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** The parameter of a state that is not of the orbit. */
    public Parameter parameter(int state) {
        return parameters.get(state - ORBIT);
    }

    /** Writes what is known of the parameters before any measurement, with those that drift carried on to a time. */
    public void prior(double timeS, double[] means, double[] sigmas) {
        for (int state = ORBIT; state < size(); state++) {
            means[state] = parameter(state).mean();
            sigmas[state] = parameter(state).sigma();
            if (rates[state] > 0) {
                means[state] += (timeS - startS) * parameter(rates[state]).mean();
                sigmas[state] = Math.hypot(
                        sigmas[state],
                        (timeS - startS) * parameter(rates[state]).sigma());
            }
        }
    }

    /** Sets one element of a Jacobian, if its parameter is carried. */
    public void put(double[] jacobian, Nuisance kind, int number, double sensitivity) {
        if (has(kind)) {
            jacobian[state(kind, number)] = sensitivity;
        }
    }

    /** A number that differs between any two layouts whose states differ in number or in their kinds. */
    public long shape() {
        return Arrays.stream(Nuisance.values())
                .mapToLong(kind -> has(kind) ? 1 : 0)
                .reduce(size(), (shape, bit) -> 2 * shape + bit);
    }

    int sizeWithoutGroups() {
        return size()
                - sizeOfGroup.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The states from this one on are the vehicle's: its radiation pressure, its clock and its latest burn. */
    int firstOfVehicle() {
        return firstOfVehicle;
    }

    int labels() {
        return labels;
    }

    /** The state that is this one's rate of change, or zero if none is. */
    int rateOf(int state) {
        return rates[state];
    }

    /** The uncertainty that a parameter gets back when the filter has diverged. */
    double resetSigma(int state) {
        return Math.max(parameter(state).sigma(), resetSigmas[state]);
    }

    boolean resetsToZero(int state) {
        return resetsToZero[state];
    }

    private void addGroup(String name, List<Parameter> declared) {
        firstOfGroup.put(name, size());
        sizeOfGroup.put(name, declared.size());
        parameters.addAll(declared);
    }
}
