package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.sim.environment.World;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** An orbit file that is being read. It decides what the file's labels mean, and keeps a list of what was assumed. */
final class OrbitSource {
    static final int MAX_MEGABYTES = 256;
    static final double METRES_PER_KM = 1000;

    private static final String FRAME_KEY = "truth.orbit.frame, or --frame";
    private static final String TIME_KEY = "truth.orbit.time_scale, or --time-scale";

    private final Path file;
    private final World world;
    private final OrbitOptions options;
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<OrbitFrame> frames = EnumSet.noneOf(OrbitFrame.class);
    private final Map<String, TimeScale> scalesByLabel = new HashMap<>();

    OrbitSource(Path file, World world, OrbitOptions options) {
        this.file = file;
        this.world = world;
        this.options = options;
    }

    Path file() {
        return file;
    }

    World world() {
        return world;
    }

    OrbitOptions options() {
        return options;
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    /** The frames that its samples were taken to be in. */
    Set<OrbitFrame> frames() {
        return frames;
    }

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    /** The frame of a label, which is empty if the file has none. */
    OrbitFrame frame(String label) {
        OrbitFrame frame =
                resolve("frame", label, OrbitFrame.labelled(label), options.frame(), OrbitFrame.values(), FRAME_KEY);
        if (!frame.suits(world.body())) {
            throw error("its frame " + frame + " belongs to the Earth; give an orbit about "
                    + world.body().title() + " in ICRF or EME2000");
        }
        frame.assumption(world).ifPresent(this::assume);
        frames.add(frame);
        return frame;
    }

    /** The time scale of a label, which is empty if the file has none. */
    TimeScale timeScale(String label) {
        return scalesByLabel.computeIfAbsent(label, this::resolveTimeScale);
    }

    private TimeScale resolveTimeScale(String label) {
        TimeSystem system = resolve(
                "time scale", label, TimeSystem.labelled(label), options.timeSystem(), TimeSystem.values(), TIME_KEY);
        if (system == TimeSystem.GLO) {
            assume("the time scale GLO is taken as UTC, without the three hours of Moscow time");
        } else if (system == TimeSystem.UT1 && OrbitFrame.lacksEarthOrientation(world)) {
            assume("the time scale UT1 is taken as UTC, which is up to 0.9 s from it; give --data");
        }
        return system.in(world);
    }

    AbsoluteDate date(String name, String text, TimeScale scale, long line) {
        return Dates.read(text, scale, problem -> error(line, name + " " + problem.replace("a UTC date", "a date")))
                .in(scale);
    }

    void requireCentre(String centre) {
        if (!centre.equalsIgnoreCase(world.body().name())) {
            throw error("its centre is " + centre + "; give an orbit about "
                    + world.body().title() + ", or in a scenario set truth.body");
        }
    }

    /** The satellite that the user named, or else the only one. */
    <T> T choose(Map<String, T> satellites) {
        if (satellites.isEmpty()) {
            throw error("holds no state; check that the file is whole");
        }
        String name = options.satellite();
        T chosen = name == null && satellites.size() == 1
                ? satellites.values().iterator().next()
                : satellites.get(name);
        if (chosen == null) {
            throw error("holds " + satellites.keySet()
                    + "; name one of them in truth.orbit.satellite, or with --satellite");
        }
        return chosen;
    }

    InputException error(String problem) {
        return new InputException(file, problem);
    }

    InputException error(long line, String problem) {
        return new InputException(file, line, problem);
    }

    /** What the file says, or else what the user says. They may not differ. */
    private <T> T resolve(String what, String label, Optional<T> known, @Nullable T given, T[] choices, String key) {
        if (given != null && known.filter(stated -> !stated.equals(given)).isPresent()) {
            throw error("its " + what + " is " + label + ", but " + given + " was given; leave out " + key);
        }
        return known.or(() -> Optional.ofNullable(given))
                .orElseThrow(() -> error((label.isEmpty()
                                ? "does not state its " + what
                                : "its " + what + " " + label + " is not one that GradNav knows")
                        + "; if it is one of " + Arrays.toString(choices) + ", say which with " + key));
    }
}
