package dev.gradnav.flight.aiding.builtin;

import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.gnss.GnssPlan;
import dev.gradnav.flight.aiding.gradient.GradientPlan;
import dev.gradnav.flight.aiding.refraction.RefractionPlan;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.upload.Upload;
import java.util.List;

/** The aiding sources that come with GradNav. A new one is one more line here. */
public final class BuiltinAiding {
    /** A checkpoint of format 1 holds the contents of these sections, with no names. */
    public static final List<String> CHECKPOINT_FORMAT_1 = List.of(
            "frames.next",
            "source.refraction.seen",
            "frames.stall",
            "source.gradient.control",
            "source.refraction.control",
            "estimate",
            "source.gradient.update",
            "recovery.fallback",
            "source.refraction.undo",
            "recovery.mode",
            "acquisition",
            "source.gradient.fixes",
            "source.gradient.components",
            "source.refraction.stars",
            "source.gradient.attitudes",
            "source.gradient.gradiometer",
            "source.gradient.tracker",
            "source.refraction.cameras",
            "source.gradient.samples",
            "source.refraction.samples");

    /** In the order in which they update the filter. */
    private static final List<AidingPlan> PLANS = List.of(new GradientPlan(), new RefractionPlan(), new GnssPlan());

    private BuiltinAiding() {}

    /** Those that a flight with this upload has. */
    public static List<AidingPlan> plans(Upload upload) {
        return PLANS.stream().filter(plan -> plan.isFlown(upload)).toList();
    }

    public static boolean knows(String name) {
        return PLANS.stream().anyMatch(plan -> plan.name().equals(name));
    }

    /** The parameters that they and the forces need. */
    public static StateList states(Upload upload) {
        StateList states = new StateList(upload);
        plans(upload).forEach(plan -> plan.declare(upload, states));
        return states;
    }
}
