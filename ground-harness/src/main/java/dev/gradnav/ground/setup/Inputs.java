package dev.gradnav.ground.setup;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.ground.format.DataFolder;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.orbit.OrbitFormat;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.Sensors;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.TrueGradients;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A scenario with the files that it names loaded and checked, and a list of the data that were used. */
public final class Inputs {
    /** Times in an orbit file may miss the run's ends by this much, which is the rounding of a date. */
    public static final double SPAN_TOLERANCE_S = 2e-3;

    private record Loaded(Optional<DataFolder> data, World world, Optional<OrbitFile> orbitFile) {}

    private final Scenario scenario;
    private final World world;
    private final Optional<DataFolder> data;
    private final Optional<OrbitFile> orbitFile;
    private final Optional<Measurements> recorded;
    private final Consumer<String> notes;
    private final Shared shared;
    private final List<Object> worldIdentity;
    private final Map<String, DataUsed> used = new TreeMap<>();
    private final GravitySetup gravity = new GravitySetup(this);

    /** {@code notes} is told of anything that is allowed but that the user may not expect. */
    public Inputs(Scenario stated, Consumer<String> notes) {
        this(stated, notes, new Shared(0));
    }

    /** Takes from {@code shared} whatever another run has already loaded or computed. */
    public Inputs(Scenario stated, Consumer<String> notes, Shared shared) {
        Set<String> said = new HashSet<>();
        this.notes = note -> {
            if (said.add(note)) {
                notes.accept(note);
            }
        };
        this.shared = shared;
        // Orekit interpolates its frames on a grid that starts at the first date asked for. Only runs that first ask
        // for the same date may share a world, or their last bits would depend on which came first.
        worldIdentity = Stream.of(
                        Keys.BODY,
                        Keys.DATA,
                        Keys.START,
                        Keys.INITIAL_EPOCH,
                        Keys.ORBIT_FILE,
                        Keys.ORBIT_SATELLITE,
                        Keys.ORBIT_FRAME,
                        Keys.ORBIT_TIME_SCALE,
                        Keys.INITIAL_FILE,
                        Keys.INITIAL_FRAME,
                        Keys.ORBIT_TLE,
                        Keys.RECORDED,
                        SkyKeys.WEATHER)
                .<Object>map(stated::find)
                .toList();
        Loaded loaded = shared.get(Loaded.class, worldIdentity, () -> load(stated));
        data = loaded.data();
        world = loaded.world();
        orbitFile = loaded.orbitFile();

        StateSetup states = new StateSetup(world, this::note);
        Scenario resolved = states.resolve(stated);
        used.putAll(states.used());
        RunSpan span = new RunSpan(world, orbitFile.map(OrbitFile::trajectory));
        recorded = stated.find(Keys.RECORDED).map(files -> readRecorded(resolved, files));
        AirSetup.requireSense(stated);
        scenario = AirSetup.withStart(span.complete(resolved, recorded), shared);
        span.requireWithinOrbit(scenario);
        data.ifPresent(folder -> folder.requireSpan(world.date(startS()), world.date(endS())));
        requireScoredFrame();
        scenario.find(Keys.RECORDED)
                .ifPresent(files -> use(
                        "measurements",
                        "recorded",
                        files.stream()
                                .map(file -> Files.isDirectory(file) ? file.resolve(RecordingReader.FILE) : file)
                                .toList()));
        requireSuitsBody();
        Sensors.requireKeysUsed(scenario);
        VehicleSetup.check(scenario, this::note);
        scenario.get(Keys.FAULTS).forEach(this::requirePossible);
        useFromFolder("leap_seconds", "built-in table");
        useFromFolder("earth_orientation", "IERS 2010 precession and nutation, with zero corrections");
        if (data.filter(folder -> folder.files("earth_orientation").isEmpty()).isPresent()) {
            notes.accept(scenario.get(Keys.DATA) + " holds no Earth orientation file, so the corrections are zero");
        }
    }

    private Inputs(Inputs other, Scenario scenario) {
        this.scenario = scenario;
        world = other.world;
        shared = other.shared;
        worldIdentity = other.worldIdentity;
        data = other.data;
        orbitFile = other.orbitFile;
        recorded = other.recorded;
        notes = message -> {};
    }

    /** The same inputs, for a flight with other faults. */
    public Inputs withFaults(List<Fault> faults) {
        faults.forEach(this::requirePossible);
        return new Inputs(this, scenario.with(Keys.FAULTS, faults));
    }

    /** The scenario, with the start and the duration that its files supply. */
    public Scenario scenario() {
        return scenario;
    }

    public World world() {
        return world;
    }

    public double startS() {
        return scenario.get(Keys.START).gpsSeconds(world);
    }

    public double endS() {
        return startS() + scenario.get(Keys.DURATION);
    }

    /** The data used so far, by their role. */
    public Map<String, DataUsed> used() {
        return Collections.unmodifiableMap(used);
    }

    /** Makes something that depends on the world and on {@code identity} alone, unless another run has made it. */
    public <T> T share(Class<T> type, List<?> identity, Supplier<T> make) {
        return shared.get(type, List.of(worldIdentity, scenario.get(Keys.START), identity), make);
    }

    Shared shared() {
        return shared;
    }

    /** The gradient of the true gravity field. */
    public TrueGradients trueGradients() {
        GravityModel field = gravity.model("truth_gradients", Keys.TRUTH_GRAVITY, List.of(Keys.TRUTH_GRADIENT_DEGREE));
        return share(
                TrueGradients.class,
                List.of(GravitySetup.identity(scenario, Keys.TRUTH_GRAVITY), field.degree()),
                () -> new TrueGradients(world, field, isShared()));
    }

    boolean isShared() {
        return shared.hasOtherRuns();
    }

    /** The measurements that the scenario names, as far as they lie in its span. */
    public Optional<Measurements> recorded() {
        return recorded;
    }

    public Optional<Trajectory> orbitFile() {
        return orbitFile.map(OrbitFile::trajectory);
    }

    /**
     * Lists the scenario's orbit file, which must have one, among the data used, says what was assumed of it, and
     * returns it.
     */
    public OrbitFile useOrbitFile(String role) {
        OrbitFile orbit = orbitFile.orElseThrow();
        orbit.assumptions().forEach(this::note);
        used.put(
                role,
                share(
                        DataUsed.class,
                        List.of(role, endS()),
                        () -> DataUsed.ofOrbit(scenario.get(Keys.ORBIT_FILE), orbit.over(startS(), endS()))));
        return orbit;
    }

    Optional<DataFolder> data() {
        return data;
    }

    void note(String message) {
        notes.accept(message);
    }

    public void use(String role, String description, List<Path> files) {
        used.put(role, share(DataUsed.class, List.of(description, files), () -> DataUsed.of(description, files)));
    }

    void useFromFolder(String role, String builtin) {
        List<Path> files = data.map(folder -> folder.files(role)).orElse(List.of());
        use(role, files.isEmpty() ? builtin : "from the data folder", files);
    }

    GravitySetup gravity() {
        return gravity;
    }

    private static Loaded load(Scenario stated) {
        Optional<DataFolder> data = stated.find(Keys.DATA).map(DataFolder::new);
        World world = data.map(DataFolder::world).orElseGet(World::builtin).about(stated.get(Keys.BODY));
        return new Loaded(
                data,
                world,
                stated.find(Keys.ORBIT_FILE)
                        .map(file -> existing(stated, Keys.ORBIT_FILE, file))
                        .filter(file -> OrbitFormat.of(file) != OrbitFormat.OPM)
                        .map(file -> OrbitFile.read(file, StateSetup.options(stated), world)));
    }

    private void requireScoredFrame() {
        double lastFrameS = scenario.get(Keys.DURATION)
                - (scenario.get(Keys.DURATION) + CucTime.RESOLUTION_S) % scenario.get(Keys.FRAME_PERIOD)
                + CucTime.RESOLUTION_S;
        if (scenario.get(Keys.SCORE_FROM) >= scenario.get(Keys.DURATION)
                || (scenario.states(Keys.SCORE_FROM)
                        && scenario.get(Keys.SCORE_FROM) > lastFrameS + CucTime.RESOLUTION_S)) {
            throw scenario.error(
                    Keys.SCORE_FROM,
                    "is " + Decimals.exact(scenario.get(Keys.SCORE_FROM)) + ", but the run lasts only "
                            + Decimals.exact(scenario.get(Keys.DURATION))
                            + " s and has no later frame; lower it, as with --set score_from_s=0");
        }
    }

    private void requireSuitsBody() {
        if (world.body() == Body.EARTH) {
            return;
        }
        String elsewhere = ", which is modelled only at the Earth and not at "
                + world.body().title() + "; ";
        if (scenario.get(Keys.MEASUREMENTS).contains(MeasurementType.REFRACTION)) {
            throw scenario.error(Keys.MEASUREMENTS, "asks for refraction" + elsewhere + "set it to [gradients]");
        }
        if (!scenario.get(Keys.CAMERA_AZIMUTHS).isEmpty()) {
            throw scenario.error(Keys.CAMERA_AZIMUTHS, "asks for refraction" + elsewhere + "set it to []");
        }
        for (Key<Double> drag : List.of(Keys.DRAG_AREA, Keys.ASSUMED_BALLISTIC)) {
            if (scenario.get(drag) > 0) {
                throw scenario.error(drag, "asks for drag" + elsewhere + "set it to 0");
            }
        }
    }

    private void requirePossible(Fault fault) {
        Sensors.requireFlown(fault.kind(), scenario);
        String name = "has " + fault.kind();
        if (fault.atS() >= scenario.get(Keys.DURATION)) {
            throw scenario.error(
                    Keys.FAULTS,
                    name + " at " + Decimals.exact(fault.atS()) + " s, outside the run of "
                            + Decimals.exact(scenario.get(Keys.DURATION)) + " s; move it, or lengthen the run");
        }
        if (fault.actsOn(FaultTarget.SPACECRAFT) && orbitFile.isPresent()) {
            throw scenario.error(
                    Keys.FAULTS, name + ", which cannot change an orbit from a file; give the orbit as elements");
        }
    }

    /** A file that a key names, which must exist. */
    public static Path existing(Scenario scenario, Key<?> key, Path file) {
        if (!Files.exists(file)) {
            throw scenario.error(
                    key,
                    "names " + file + ", but there is no such file; a path is relative to the scenario, or on the"
                            + " command line to the working directory");
        }
        return file;
    }

    private Measurements readRecorded(Scenario stated, List<Path> files) {
        files.forEach(file -> existing(stated, Keys.RECORDED, file));
        boolean started = stated.states(Keys.START);
        double fromS = started
                ? stated.get(Keys.START).gpsSeconds(world)
                : orbitFile().map(Trajectory::startS).orElse(0.0);
        double toS = started && stated.states(Keys.DURATION)
                ? fromS + stated.get(Keys.DURATION)
                : orbitFile().map(Trajectory::endS).orElse(CucTime.END_S);
        return shared.get(
                Measurements.class,
                List.of(worldIdentity, files, toS),
                () -> Measurements.read(files, world, fromS - CucTime.RESOLUTION_S, toS + CucTime.RESOLUTION_S));
    }
}
