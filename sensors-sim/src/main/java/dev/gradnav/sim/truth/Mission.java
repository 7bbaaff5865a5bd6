package dev.gradnav.sim.truth;

import dev.gradnav.sim.environment.World;

/**
 * A true orbit over the span of a run. It does not depend on the seed, so many runs may share it.
 *
 * @param semiMajorAxisM the mean over the first revolution
 */
public record Mission(World world, Trajectory trajectory, SurfaceForces surface, double startS, double semiMajorAxisM) {
    public Mission(World world, Trajectory trajectory, SurfaceForces surface, double startS) {
        this(world, trajectory, surface, startS, trajectory.meanSemiMajorAxisM(startS, world.gm()));
    }

    public double orbitPeriodS() {
        return Trajectory.periodS(semiMajorAxisM, world.gm());
    }
}
