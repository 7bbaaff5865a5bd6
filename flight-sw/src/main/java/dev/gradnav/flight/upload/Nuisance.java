package dev.gradnav.flight.upload;

/**
 * What the augmented filter can carry beside the orbit, in the order of its state. One of no assumed size is left out.
 */
public enum Nuisance {
    /** The drag over that of a standard atmosphere: a mean, a swing between day and night (two states), and gusts. */
    DRAG,
    /** The logarithm of the air's density at the limb, over what the refraction law assumes. */
    DENSITY,
    /** For each component, the cosine and the sine part of an error near the orbit frequency. */
    GRADIENT_PERIODIC,
    GRADIENT_BIAS,
    GRADIENT_DRIFT,
    /** The bias of the accelerometers' common mode, along the track. */
    COMMON_MODE_BIAS,
    /**
     * For each camera, its misalignment about the two horizontal axes. A turn about the vertical changes no refraction
     * angle. On a body that turns it has three, about the gradiometer's axes.
     */
    CAMERA_ALIGNMENT,
    /** The turn from the star tracker's axes to the gradiometer's. */
    TRACKER_ALIGNMENT,
    GRADIENT_SCALE
}
