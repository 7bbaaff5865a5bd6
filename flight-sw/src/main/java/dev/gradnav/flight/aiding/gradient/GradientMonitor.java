package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.health.Persistence;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.ErrorSizes;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.List;

/** Judges the gradiometer, component by component, and says when its innovations point to the orbit instead. */
final class GradientMonitor {
    private static final int COUNT = GradientComponent.COUNT;
    private static final List<Plane> PLANES = List.of(Plane.values());

    private static final double WRONG_BIAS_VARIANCES = 1e4;

    private final Persistence[] components = new Persistence[COUNT];
    private final Trend[] trends = new Trend[COUNT];
    private final Plane[] planes = new Plane[COUNT];
    private final Persistence selfChecks = new Persistence();
    private final StepTest steps;
    private final double[] whiteVariances = new double[COUNT];
    private final OrbitFilter filter;
    private final EventLog events;
    private final double blameS;
    private final double turnVariance;
    private double steppedS = Double.NEGATIVE_INFINITY;
    private double relearnedS = Double.NEGATIVE_INFINITY;

    GradientMonitor(AidingContext context) {
        Upload upload = context.upload();
        filter = context.filter();
        events = context.events();
        steps = new StepTest(upload);
        blameS = SourceMonitor.TIMEOUT_ORBITS * upload.orbitPeriodS();
        // A slew changes what the tracker's misalignment and the scale errors add to the readings.
        ErrorSizes sizes = upload.errors();
        turnVariance = Math.pow(upload.sensors().attitudeNoiseRad(), 2)
                + (AttitudeSettings.of(upload).turns()
                        ? 2 * Math.pow(sizes.trackerAlignmentRad() + sizes.scaleError(), 2)
                        : 0);
        double omittedE = upload.omittedGradientE();
        Arrays.setAll(
                whiteVariances, i -> Math.pow(upload.sensors().gradientNoiseE().get(i), 2) + omittedE * omittedE);
        Arrays.setAll(components, i -> new Persistence());
        Arrays.setAll(trends, i -> new Trend(upload, i, omittedE));
        Arrays.fill(planes, Plane.IN_PLANE);
    }

    /** Whether a component is set aside. */
    boolean excludes(int component) {
        return components[component].health() == SensorHealth.FAILED;
    }

    /** Whether a sample passed the checks that need no orbit: its trace, and stuck values. */
    void selfChecked(boolean passed) {
        selfChecks.add(passed ? 0 : 1);
    }

    /** A component that failed one of those. */
    void faulty(int component, double noiseVariance) {
        components[component].add(1);
        trends[component].broken(noiseVariance);
    }

    /** A component that had no older half. */
    void untested(int component, double noiseVariance) {
        trends[component].broken(noiseVariance);
    }

    /** A component's innovation, and the part of the orbit that the component mostly sees. */
    void tested(int component, Plane plane, double timeS, Residual residual) {
        planes[component] = plane;
        boolean wasExcluded = excludes(component);
        components[component].addSquare(residual.squared());
        if (wasExcluded && !excludes(component)) {
            // It has come right with no correction of the orbit, so the instrument was at fault.
            filter.burnSearch().forgetMeasurements();
        }
        if (!residual.passed()) {
            trends[component].rejected(residual.innovation(), residual.noiseVariance());
        } else if (excludes(component)) {
            trends[component].broken(residual.noiseVariance());
        } else {
            trends[component].passed(timeS, residual.innovation(), residual.noiseVariance(), residual.priorVariance());
        }
    }

    /** Tests a sample that has just been evaluated for a step. {@code addedVariance} is what its rate and model add. */
    void testForStep(GradientSample sample, GradientMeasurement measurement, double addedVariance) {
        double timeS = sample.timeS();
        double attitudeVariance = turnVariance + sample.attitudeErrorRad() * sample.attitudeErrorRad();
        for (int i = 0; i < COUNT; i++) {
            steps.put(
                    i,
                    measurement.newestE(i),
                    whiteVariances[i]
                            + addedVariance
                            + attitudeVariance * measurement.attitudeSensitivity(i) / measurement.samples());
        }
        if (steps.stepped(timeS)) {
            double largestE = 0;
            for (int i = 0; i < COUNT; i++) {
                largestE = Math.abs(steps.stepE(i)) > Math.abs(largestE) ? steps.stepE(i) : largestE;
                relearnBias(i);
            }
            events.report(EventKind.READINGS_STEPPED, Subject.GRADIOMETER, largestE);
            steppedS = timeS;
            biasRelearned(timeS);
            filter.burnSearch().forgetMeasurements();
        }
    }

    /**
     * A bias is being learned anew. If that is from faulty samples, its component stays set aside and must learn again.
     */
    void biasRelearned(double timeS) {
        relearnedS = timeS;
        PeriodicTuning.distrust(filter.estimate());
    }

    /** Whether the instrument has changed so lately that what the gradients say of the orbit is put down to that. */
    boolean blamesInstrument(double nowS) {
        return nowS - steppedS < blameS;
    }

    void estimateReset() {
        steps.restart();
        PeriodicTuning.distrust(filter.estimate());
    }

    /** The filter has evidence of its own against the part of the orbit that a component sees. */
    void confirmOrbitError(int component) {
        trends[component].confirm();
    }

    SensorHealth health() {
        SensorHealth worst = SensorHealth.HEALTHY;
        for (Persistence component : components) {
            worst = worst.worse(component.health());
        }
        return worst;
    }

    /** Whether any component is in use. */
    boolean delivers() {
        for (int i = 0; i < COUNT; i++) {
            if (!excludes(i)) {
                return true;
            }
        }
        return false;
    }

    /** The strongest evidence against a part of the orbit. A gradiometer that fails its own checks says nothing. */
    Trend.State trend(Plane plane, double nowS) {
        Trend.State furthest = Trend.State.QUIET;
        for (int i = 0; i < COUNT && selfChecks.health() == SensorHealth.HEALTHY; i++) {
            Trend.State state = trends[i].state(nowS);
            furthest = planes[i] == plane && state.compareTo(furthest) > 0 ? state : furthest;
        }
        return furthest;
    }

    /** Drops the evidence against a part of the orbit. */
    void forget(Plane plane) {
        for (int i = 0; i < COUNT; i++) {
            if (planes[i] == plane) {
                trends[i].forget();
            }
        }
    }

    /** The orbit was at fault, so the components that see this part of it are cleared. */
    void readmit(Plane plane) {
        forget(plane);
        for (int i = 0; i < COUNT; i++) {
            if (planes[i] == plane) {
                components[i].forget();
            }
        }
    }

    /** Called once a frame. Trends gathered while the gradiometer fails its own checks must not count later. */
    void review(double nowS) {
        if (Double.isFinite(relearnedS) && nowS - relearnedS >= blameS) {
            relearnedS = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < COUNT; i++) {
                if (excludes(i)) {
                    // It has been set aside since the instrument changed, so its bias was learned wrongly.
                    widenBias(i, WRONG_BIAS_VARIANCES * whiteVariances[i]);
                }
            }
        }

        if (selfChecks.health() != SensorHealth.HEALTHY) {
            forget(Plane.IN_PLANE);
            forget(Plane.CROSS_TRACK);
        }
    }

    void transferSteps(StateImage image) {
        steps.transfer(image);
        steppedS = image.real(steppedS);
        relearnedS = image.real(relearnedS);
    }

    /** A step that the gate rejects is left to {@link BiasSteps}, which has acted on it by now. */
    private void relearnBias(int component) {
        double squareE2 = Math.pow(steps.stepE(component), 2);
        if (squareE2 > whiteVariances[component]) {
            widenBias(component, Math.min(squareE2, 100 * whiteVariances[component]));
        }
    }

    private void widenBias(int component, double variance) {
        Estimate estimate = filter.estimate();
        if (estimate.layout().has(Nuisance.GRADIENT_BIAS)) {
            estimate.addVariance(estimate.layout().state(Nuisance.GRADIENT_BIAS, component), variance);
        }
    }

    void transfer(StateImage image) {
        selfChecks.transfer(image);
        for (int i = 0; i < COUNT; i++) {
            components[i].transfer(image);
            trends[i].transfer(image);
            planes[i] = image.choice(planes[i], PLANES);
        }
    }
}
