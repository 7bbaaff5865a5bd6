package dev.gradnav.ground.orbit;

import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Refuses samples that no satellite could have flown, as a wrong frame, unit or time scale gives. */
record MotionCheck(OrbitSource source) {
    /** The Coriolis acceleration of a frame mistaken for another is about a tenth of gravity in a low orbit. */
    private static final double MOST_OF_GRAVITY = 0.03;
    /** The Sun and a companion body pull by less than this. */
    private static final double THIRD_BODIES_M_S2 = 0.01;
    /** Accelerations are averaged over this time, which takes out the noise of short steps. */
    private static final double AVERAGING_S = 120;

    private static final double NOISE_M = 10;
    private static final double MISMATCH_M_S = 1;
    private static final double LARGEST_JUMP_M = 1000;

    void require(List<InterpolatedArc> arcs) {
        for (int i = 1; i < arcs.size(); i++) {
            if (arcs.get(i).toS() < arcs.get(i - 1).toS()) {
                throw source.error("one segment lies inside another, so the orbit is ambiguous; remove one of them");
            }
            requireOneSatellite(arcs.get(i - 1), arcs.get(i));
        }
        for (InterpolatedArc arc : arcs) {
            requireVelocitiesMatch(arc);
            requireFalls(arc);
        }
    }

    /** An arc hides all of one that begins with it, so no jump would show that they differ. */
    private void requireOneSatellite(InterpolatedArc hidden, InterpolatedArc arc) {
        double fromS = arc.fromS();
        if (hidden.fromS() >= fromS
                && hidden.knot(fromS).position().distance(arc.knot(fromS).position()) > LARGEST_JUMP_M) {
            throw source.error("two segments begin at " + source.world().utc(fromS)
                    + " in different places; remove one, or give its satellite's OBJECT_NAME in"
                    + " truth.orbit.satellite, or with --satellite");
        }
    }

    /** The velocities must match the positions closely in most steps, and roughly in all. */
    private void requireVelocitiesMatch(InterpolatedArc arc) {
        if (arc.hasDerivedVelocities()) {
            return;
        }
        List<Step> wrong = arc.steps().stream()
                .filter(step -> step.offset().getNorm()
                        > NOISE_M
                                + 2 * arc.roundingM()
                                + (MISMATCH_M_S
                                                + arc.roundingMS(step)
                                                + step.velocityMiss().getNorm() / 2)
                                        * step.lengthS())
                .toList();
        for (Step step : wrong) {
            double turnMS = step.from().velocity().distance(step.to().velocity());
            if ((wrong.size() > 2 && 2 * wrong.size() > arc.steps().size())
                    || step.offset().getNorm() > LARGEST_JUMP_M + turnMS * step.lengthS() / 4) {
                throw source.error("its velocities do not match its positions at "
                        + source.world().utc(step.to().timeS()) + "; check their unit and frame, and that sample");
            }
        }
    }

    private void requireFalls(InterpolatedArc arc) {
        int windows = 0;
        int wrong = 0;
        Vector3D gained = Vector3D.ZERO;
        double overS = 0;
        for (Step step : arc.steps()) {
            gained = gained.add(step.velocityMiss());
            overS += step.lengthS();
            if (overS >= AVERAGING_S) {
                double gravity = source.world().gm() / step.to().position().getNormSq();
                windows++;
                wrong += gained.getNorm() / overS <= MOST_OF_GRAVITY * gravity + THIRD_BODIES_M_S2 ? 0 : 1;
                gained = Vector3D.ZERO;
                overS = 0;
            }
        }
        if (2 * wrong > windows) {
            throw source.error("from " + source.world().utc(arc.fromS()) + " it does not move as an orbit about "
                    + source.world().body().title()
                    + " does in "
                    + source.frames().stream().map(OrbitFrame::name).collect(Collectors.joining(" and "))
                    + "; check its frame, its units and its times");
        }
    }
}
