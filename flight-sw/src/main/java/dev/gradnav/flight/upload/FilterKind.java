package dev.gradnav.flight.upload;

/** Which filter navigates. */
public enum FilterKind {
    /** That of Chen, Sun and Sun: the orbit alone, from gradients differenced in time. */
    DIFFERENCED,
    /** The orbit and the {@link Nuisance} parameters, from the gradients as they are. */
    AUGMENTED,
    /** No filter: each frame's solution is the position fix of its newest gradient sample. */
    FIX
}
