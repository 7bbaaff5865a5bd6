package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.refraction.air.AirProfile;
import dev.gradnav.flight.filter.StateLayout;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.RefractionModel;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Surroundings;
import dev.gradnav.flight.upload.Upload;
import org.jspecify.annotations.Nullable;

/** Points a {@link RefractionModel} at a catalogued star, under the sky that was uploaded. */
public final class StarSight {
    /** The attitude only says which way a camera's misalignment lies, so it may be this far wrong. */
    public static final double ATTITUDE_TOLERANCE_RAD = 0.05;

    /** The group of the cameras' misalignments, in a filter that estimates no {@link Nuisance}. */
    static final String ALIGNMENT = "camera_misalignment";

    private static final double LIGHT_M_S = 299_792_458;
    private static final double AHEAD_RAD = 0.3;

    private final Surroundings surroundings;
    private final BodyRotation rotation;
    private final StateLayout layout;
    private final int firstAngle;
    private final boolean needsAttitude;
    private final RefractionModel model;
    private final @Nullable AirProfile air;
    private final Vector3 direction = new Vector3();
    private final Vector3 across = new Vector3();
    private final Vector3 axis = new Vector3();
    private final Matrix3 toFixed = new Matrix3();

    /** With no profile of the air, it obeys the refraction law. */
    public StarSight(Upload upload, StateLayout layout, @Nullable AirProfile air) {
        surroundings = upload.surroundings();
        rotation = upload.rotation();
        this.layout = layout;
        this.air = air;
        firstAngle = layout.has(Nuisance.CAMERA_ALIGNMENT)
                ? layout.state(Nuisance.CAMERA_ALIGNMENT, 0)
                : layout.has(ALIGNMENT) ? layout.first(ALIGNMENT) : -1;
        needsAttitude = hasAlignment() && AttitudeSettings.of(upload).turns();
        model = air == null ? new RefractionModel() : new RefractionModel(air);
    }

    /** How many states a camera's misalignment takes. */
    static int alignmentStates(Upload upload) {
        return AttitudeSettings.of(upload).turns() ? 3 : 2;
    }

    /** Whether the filter has states for it. */
    boolean hasAlignment() {
        return firstAngle >= 0;
    }

    /** Whether {@link #addAlignment} reads the attitude, because the cameras turn against the orbital frame. */
    public boolean needsAttitude() {
        return needsAttitude;
    }

    public RefractionModel model() {
        return model;
    }

    /**
     * False if the star is too far from the limb. The air bends light that reaches it from a direction shifted by the
     * Earth's motion about the Sun. The satellite's own motion then shifts a star's image and its expected place alike,
     * and drops out of the angle.
     */
    public boolean sight(double timeS, Vector3 position, Vector3 catalogued) {
        direction.set(catalogued);
        if (surroundings.aberration()) {
            direction
                    .addScaled(-1 / LIGHT_M_S, surroundings.sun().velocity(timeS, axis))
                    .normalize();
        }
        boolean nearLimb = model.sight(position, direction);
        if (nearLimb && (surroundings.oblateLimb() || air != null)) {
            rotation.inertialToFixed(timeS, toFixed);
            if (surroundings.oblateLimb()) {
                model.flatten(toFixed.row(2, axis));
            }
            if (air != null) {
                air.load(timeS, toFixed.apply(model.up(axis), axis), toFixed.apply(direction, across));
            }
        }
        return nearLimb;
    }

    /** How fast the last sighting's ray sinks. */
    public double sinkingMS(OrbitState state) {
        return -model.up(axis).dot(state.velocity());
    }

    /** Writes the direction of a point ahead of the satellite, in the Earth-fixed axes of the last sighting. */
    public Vector3 ahead(OrbitState state, Vector3 out) {
        out.set(state.position())
                .normalize()
                .addScaled(AHEAD_RAD / state.velocity().norm(), state.velocity());
        return toFixed.apply(out, out);
    }

    /**
     * Fills in the Jacobian of the last sighting by its camera's alignment. A turn of the camera about the horizontal
     * across the ray adds to the angle. That horizontal differs from one side of the field to the other, and a single
     * bias would leave the difference to be taken for a cross-track error.
     *
     * @param attitude from the gradiometer's axes to inertial ones. On a body that turns, the misalignment is constant
     *     in those axes, and otherwise in the orbital frame.
     */
    public void addAlignment(int camera, OrbitState state, Matrix3 attitude, double[] jacobian) {
        if (needsAttitude) {
            attitude.applyTransposed(
                    across.setCross(state.position(), direction).normalize(), across);
            for (int i = 0; i < 3; i++) {
                jacobian[firstAngle + 3 * camera + i] = across.get(i);
            }
        } else if (layout.has(Nuisance.CAMERA_ALIGNMENT)) {
            across.setCross(state.position(), direction).normalize();
            state.normal(axis);
            layout.put(jacobian, Nuisance.CAMERA_ALIGNMENT, 2 * camera, across.dot(axis));
            layout.put(
                    jacobian,
                    Nuisance.CAMERA_ALIGNMENT,
                    2 * camera + 1,
                    across.dot(axis.setCross(axis, state.position()).normalize()));
        }
    }
}
