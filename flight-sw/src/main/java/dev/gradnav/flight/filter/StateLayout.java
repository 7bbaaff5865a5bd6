package dev.gradnav.flight.filter;

import dev.gradnav.flight.air.Departure;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.ErrorSizes;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Where each state lies, how uncertain it starts, and how it wanders. Position and velocity come first, and the air's
 * departure from its table last, if there is a table. The differenced filter estimates only the first.
 */
public final class StateLayout {
    static final int ORBIT = FirstGuess.SIZE;
    public static final int DRAG_STATES = 4;

    private static final int COMPONENTS = GradientComponent.COUNT;
    private static final double CONSTANT = Double.POSITIVE_INFINITY;

    /** This lets the periodic error lie about a tenth of a low orbit's frequency away from it. */
    private static final double PERIODIC_ORBITS = 2;

    private static final double LEAST_PERIODIC_E = 1e-4;
    private static final double LEAST_DRIFT_E_S = 1e-12;

    // The drag's parts, as shares of the standard drag: the solar cycle, day and night, and the rest.
    private static final double DRAG_MEAN = 2;
    private static final double DRAG_MEAN_S = 300 * 86400;
    private static final double DRAG_SWING = 0.5;
    private static final double DRAG_SWING_S = 10 * 86400;
    private static final double DRAG_GUST = 0.1;
    private static final double DRAG_GUST_S = 1000;

    private static final double COMMON_MODE_BIAS_M_S2 = 1e-4;

    /**
     * One parameter: a first-order Gauss-Markov process, plus a random walk.
     *
     * @param mean its value at the schedule's start, as far as that is known
     * @param walk its growth in one second
     * @param considered whether its uncertainty is carried without its value ever being estimated
     */
    public record Parameter(double mean, double sigma, double correlationS, double walk, boolean considered) {
        public static Parameter of(Departure.Term term, boolean considered) {
            return new Parameter(0, term.sigma(), term.memoryS(), 0, considered);
        }

        /** The share of its value that it keeps over a span. */
        public double decay(double spanS) {
            return Math.exp(-spanS / correlationS);
        }

        /** The variance that it gains over a span, given that span's decay. */
        public double noise(double spanS, double decay) {
            return sigma * sigma * (1 - decay * decay) + walk * walk * spanS;
        }
    }

    private final List<Parameter> parameters = new ArrayList<>();
    private final int[] first = new int[Nuisance.values().length];
    private final Set<Nuisance> considered;

    private final double startS;
    private final double uncalibratedE;

    private final int firstOfAir;
    private int airSlots;

    public StateLayout(Upload upload) {
        this(upload, upload.atmosphere().isPresent() && upload.filter().kind() != FilterKind.FIX);
    }

    private StateLayout(Upload upload, boolean withAir) {
        startS = upload.schedule().startS();
        uncalibratedE = upload.errors().biasE();
        boolean augmented = upload.filter().kind() == FilterKind.AUGMENTED;
        considered = augmented ? upload.filter().considered() : EnumSet.allOf(Nuisance.class);
        Arrays.fill(first, -1);
        if (augmented) {
            addNuisances(upload);
        } else if (withAir) {
            // Weather leaves the high stars the most weight, and a camera's misalignment spoils those most.
            addCameras(upload);
        }
        firstOfAir = size();
        if (withAir && upload.sensors().cameras() > 0) {
            Departure departure = new Departure(upload);
            airSlots = departure.slots();
            departure
                    .terms(!augmented || upload.sensors().cameras() > 1)
                    .forEach(term -> parameters.add(Parameter.of(term, !augmented)));
        }
    }

    /** For a solver that keeps the air's states itself. */
    public static StateLayout withoutAir(Upload upload) {
        return new StateLayout(upload, false);
    }

    private void addNuisances(Upload upload) {
        ErrorSizes sizes = upload.errors();
        if (upload.surroundings().ballisticM2Kg() > 0) {
            add(Nuisance.DRAG, 1, DRAG_MEAN, DRAG_MEAN_S, 0);
            add(Nuisance.DRAG, 2, DRAG_SWING, DRAG_SWING_S, 0);
            add(Nuisance.DRAG, 1, DRAG_GUST, DRAG_GUST_S, 0);
        }
        add(Nuisance.DENSITY, 1, sizes.densityError(), sizes.densityCorrelationS(), 0);
        List<Double> amplitudesE = upload.sensors().periodicAmplitudeE();
        if (Collections.max(amplitudesE) > 0) {
            amplitudesE.forEach(amplitude -> add(
                    Nuisance.GRADIENT_PERIODIC,
                    2,
                    Math.max(amplitude, LEAST_PERIODIC_E) / Math.sqrt(2),
                    PERIODIC_ORBITS * upload.orbitPeriodS(),
                    0));
        }
        upload.calibration()
                .ifPresentOrElse(
                        known -> {
                            add(Nuisance.GRADIENT_BIAS, known.biasesE(), known.biasSigmasE(), sizes.biasWalkE());
                            add(Nuisance.GRADIENT_DRIFT, known.driftsEPerS(), known.driftSigmasEPerS(), 0);
                        },
                        () -> {
                            add(Nuisance.GRADIENT_BIAS, COMPONENTS, sizes.biasE(), CONSTANT, sizes.biasWalkE());
                            if (Collections.max(sizes.driftsEPerS()) > 0) {
                                sizes.driftsEPerS()
                                        .forEach(drift -> add(
                                                Nuisance.GRADIENT_DRIFT,
                                                1,
                                                Math.max(drift, LEAST_DRIFT_E_S),
                                                CONSTANT,
                                                0));
                            }
                        });
        if (has(Nuisance.DRAG) && sizes.commonModeNoise() > 0) {
            add(Nuisance.COMMON_MODE_BIAS, 1, COMMON_MODE_BIAS_M_S2, CONSTANT, sizes.biasWalkE() * FieldPoint.EOTVOS);
        }
        addCameras(upload);
        add(Nuisance.TRACKER_ALIGNMENT, 3, sizes.trackerAlignmentRad(), CONSTANT, 0);
        add(Nuisance.GRADIENT_SCALE, COMPONENTS, sizes.scaleError(), CONSTANT, 0);
    }

    private void addCameras(Upload upload) {
        add(
                Nuisance.CAMERA_ALIGNMENT,
                2 * upload.sensors().cameras(),
                upload.errors().cameraAlignmentRad(),
                CONSTANT,
                0);
    }

    public int size() {
        return ORBIT + parameters.size();
    }

    /** The first state of the air's departure. It is {@link #size} if there is none. */
    int firstOfAir() {
        return firstOfAir;
    }

    /** How many of the mesh's nodes have states at one time. */
    int airSlots() {
        return airSlots;
    }

    public boolean has(Nuisance kind) {
        return first[kind.ordinal()] >= 0;
    }

    /** The state that is a kind's parameter of some number. The kind must be carried. */
    public int state(Nuisance kind, int number) {
        return first[kind.ordinal()] + number;
    }

    /** The kind of a state that is of neither the orbit nor the air. */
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

    /** Writes what is known of the parameters before any measurement, with the biases drifted on to a time. */
    public void prior(double timeS, double[] means, double[] sigmas) {
        for (int state = ORBIT; state < size(); state++) {
            means[state] = parameter(state).mean();
            sigmas[state] = parameter(state).sigma();
        }
        for (int i = 0; has(Nuisance.GRADIENT_DRIFT) && i < COMPONENTS; i++) {
            int bias = state(Nuisance.GRADIENT_BIAS, i);
            int drift = state(Nuisance.GRADIENT_DRIFT, i);
            means[bias] += (timeS - startS) * means[drift];
            sigmas[bias] = Math.hypot(sigmas[bias], (timeS - startS) * sigmas[drift]);
        }
    }

    /** The doubt that a parameter gets back when the filter has diverged. A calibration may have been the cause. */
    double sigmaAfterUpset(int state) {
        int component = state - state(Nuisance.GRADIENT_BIAS, 0);
        return Math.max(
                parameter(state).sigma(),
                has(Nuisance.GRADIENT_BIAS) && component >= 0 && component < COMPONENTS ? uncalibratedE : 0);
    }

    /** Sets one element of a Jacobian, if its parameter is carried. */
    public void put(double[] jacobian, Nuisance kind, int number, double sensitivity) {
        if (has(kind)) {
            jacobian[state(kind, number)] = sensitivity;
        }
    }

    private void add(Nuisance kind, int count, double sigma, double correlationS, double walk) {
        for (int i = 0; i < count && sigma > 0; i++) {
            add(kind, new Parameter(0, sigma, correlationS, walk, considered.contains(kind)));
        }
    }

    private void add(Nuisance kind, List<Double> means, List<Double> sigmas, double walk) {
        for (int i = 0; i < means.size(); i++) {
            add(kind, new Parameter(means.get(i), sigmas.get(i), CONSTANT, walk, considered.contains(kind)));
        }
    }

    private void add(Nuisance kind, Parameter parameter) {
        first[kind.ordinal()] = has(kind) ? first[kind.ordinal()] : size();
        parameters.add(parameter);
    }
}
