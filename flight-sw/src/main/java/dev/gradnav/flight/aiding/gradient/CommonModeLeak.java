package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.gravity.FieldPoint;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * What mismatched accelerometers make of the drag d that they all feel: an error L d in the six gradients. While the
 * body keeps still in the orbital frame that is nearly a bias. On one that turns it is not, and L's 18 elements are
 * estimated.
 */
public final class CommonModeLeak {
    private static final String GROUP = "common_mode_leak";

    private final int first;
    private final double variance;
    private final Vector3 change = new Vector3();

    CommonModeLeak(StateLayout layout) {
        first = layout.has(GROUP) ? layout.first(GROUP) : -1;
        variance = first < 0 ? 0 : Math.pow(layout.parameter(first).sigma(), 2);
    }

    /** One sigma of each element of L, in E for each m/s². Zero if the leak is not modelled. */
    public static double sigma(Upload upload) {
        AttitudeSettings settings = AttitudeSettings.of(upload);
        return settings.turns()
                ? Math.sqrt(2)
                        * settings.accelerometerMismatch()
                        / Collections.min(upload.sensors().armLengthsM())
                        / FieldPoint.EOTVOS
                : 0;
    }

    static void declare(Upload upload, StateList states) {
        if (sigma(upload) > 0 && upload.filter().kind() != FilterKind.FIX) {
            states.add(GROUP, Collections.nCopies(3 * GradientComponent.COUNT, Parameter.constant(sigma(upload))));
        }
    }

    /** The variance, in E², that the leak adds to one component's difference between two samples. */
    double differenceVariance(GradientSample newer, @Nullable GradientSample older) {
        if (older == null || !newer.fromAccelerometers()) {
            return 0;
        }
        change.set(newer.accelerations().commonMode())
                .addScaled(-1, older.accelerations().commonMode());
        return variance * change.dot(change);
    }

    /** Adds one sample's part to each component's Jacobian, with a sign. */
    void add(double sign, GradientSample sample, double[][] jacobians) {
        for (int i = 0; first >= 0 && sample.fromAccelerometers() && i < jacobians.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                jacobians[i][first + 3 * i + axis] +=
                        sign * sample.accelerations().commonMode().get(axis);
            }
        }
    }
}
