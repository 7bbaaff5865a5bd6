package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.health.Persistence;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.upload.Upload;
import java.util.Arrays;
import java.util.List;

/** Judges the gradiometer, component by component, and says when its innovations point to the orbit instead. */
final class GradientMonitor {
    private static final int COUNT = GradientComponent.COUNT;
    private static final List<Plane> PLANES = List.of(Plane.values());

    private final Persistence[] components = new Persistence[COUNT];
    private final Trend[] trends = new Trend[COUNT];
    private final Plane[] planes = new Plane[COUNT];
    private final Persistence selfChecks = new Persistence();

    GradientMonitor(Upload upload) {
        Arrays.setAll(components, i -> new Persistence());
        double omittedE = upload.omittedGradientE();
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
        components[component].addSquare(residual.squared());
        if (!residual.passed()) {
            trends[component].rejected(residual.innovation(), residual.noiseVariance());
        } else if (excludes(component)) {
            trends[component].broken(residual.noiseVariance());
        } else {
            trends[component].passed(timeS, residual.innovation(), residual.noiseVariance(), residual.priorVariance());
        }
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

    /**
     * Whether a trend suggests an error in a part of the orbit. A gradiometer that fails its own checks says nothing.
     */
    boolean suspects(Plane plane, double nowS) {
        boolean any = false;
        for (int i = 0; i < COUNT; i++) {
            any |= planes[i] == plane && trends[i].suspects(nowS);
        }
        return any && selfChecks.health() == SensorHealth.HEALTHY;
    }

    boolean confirms(Plane plane) {
        boolean any = false;
        for (int i = 0; i < COUNT; i++) {
            any |= planes[i] == plane && trends[i].confirmed();
        }
        return any && selfChecks.health() == SensorHealth.HEALTHY;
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
    void review() {
        if (selfChecks.health() != SensorHealth.HEALTHY) {
            forget(Plane.IN_PLANE);
            forget(Plane.CROSS_TRACK);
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
