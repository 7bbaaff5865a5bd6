package dev.gradnav.ground.scenario;

/** What the simulated gradiometer sends. */
public enum GradiometerModel {
    /** The six components of the gradient, with errors that are given outright. */
    TENSOR,
    /** The readings of six accelerometers. */
    ACCELEROMETERS,
    /** Nine components, with a scale and a bias for each sensing axis. */
    UNSYMMETRISED
}
