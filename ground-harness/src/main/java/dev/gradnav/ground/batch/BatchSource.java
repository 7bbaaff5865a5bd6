package dev.gradnav.ground.batch;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.OwnOem;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.measurement.Announcements;
import dev.gradnav.ground.measurement.Measurements;
import dev.gradnav.ground.measurement.RecordedCommands;
import dev.gradnav.ground.measurement.TagLatencies;
import dev.gradnav.ground.orbit.OrbitFile;
import dev.gradnav.ground.orbit.OrbitOptions;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.OrbitForm;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.VehicleKeys;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.DataUsed;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.Shared;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.ground.setup.VehicleSetup;
import dev.gradnav.ground.stored.ResultFiles;
import dev.gradnav.ground.stored.StoredRun;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orekit.utils.PVCoordinates;

/**
 * The measurements of a batch solution, with the scenario that has its models and its first guess.
 *
 * @param path names the measurements in messages
 * @param announced the burns and the time correlations
 * @param upload the flight models, as the augmented filter would have them
 * @param guessAt the best first guess for an arc that begins at a time
 * @param reference the orbit to score against, which the solution never sees
 * @param onboard the accuracy of the flight, if the measurements are a run's
 */
public record BatchSource(
        Path path,
        Scenario scenario,
        World world,
        Measurements measurements,
        Announcements announced,
        Upload upload,
        DoubleFunction<FirstGuess> guessAt,
        Optional<Trajectory> reference,
        Optional<Summary.Accuracy> onboard,
        Map<String, DataUsed> data) {
    /** The name of the reference orbit among the data used. */
    static final String REFERENCE = "reference_orbit";

    /** The sigmas given to an onboard solution. It came from the same measurements, so it must count for little. */
    private static final List<Double> ONBOARD_SIGMAS = List.of(1e4, 1e4, 1e4, 10.0, 10.0, 10.0);

    /**
     * How the user changed a run's scenario.
     *
     * @param otherFile whether the scenario was read from a file that the user named
     * @param setsBurns whether an option sets the burns, even to what they were
     */
    public record Changes(boolean otherFile, boolean setsBurns) {}

    /** A run's recording. Its own upload serves, unless the scenario is another than the run's. */
    public static BatchSource ofRun(StoredRun run, Scenario given, Changes changes, Consumer<String> notes)
            throws IOException {
        Scenario flown = run.scenario().scenario();
        RunTiming timing = new RunTiming(flown);
        Scenario stated = changes.otherFile() ? timing.inheritedBy(given, notes) : given;
        timing.differences(stated).ifPresent(notes);
        Scenario scenario = augmented(stated);
        Map<String, DataUsed> data = new TreeMap<>();
        World world;
        Upload upload;
        if (stated.toYaml().equals(flown.toYaml())) {
            world = StoredRun.world(scenario).about(scenario.get(Keys.BODY));
            try (RecordingReader reader = new RecordingReader(run.recording())) {
                upload = UploadSetup.refiltered(reader.upload(), scenario);
            }
        } else {
            Inputs inputs = inputs(scenario, notes);
            world = inputs.world();
            upload = new UploadSetup(inputs).upload();
            data.putAll(inputs.used());
        }
        Optional<Summary> summary = run.summary();
        summary.ifPresent(found -> found.data().forEach(data::putIfAbsent));
        data.put("measurements", DataUsed.of("recorded", List.of(run.recording())));
        double startS = upload.schedule().startS();
        Announcements announced = announced(run, stated, changes, startS, notes);
        RunTiming.unusedCorrelations(announced.correlations(), upload.vehicle().clock())
                .ifPresent(notes);
        Optional<Trajectory> onboard = OwnOem.read(run.folder().resolve(ResultFiles.ESTIMATE), world);
        return new BatchSource(
                run.folder(),
                scenario,
                world,
                Measurements.read(
                        List.of(run.folder()),
                        world,
                        startS,
                        startS + scenario.get(Keys.DURATION) + CucTime.RESOLUTION_S,
                        TagLatencies.of(upload.vehicle())),
                announced,
                upload,
                timeS -> guess(upload, timeS, onboard).orElseThrow(() -> needsGuess(scenario)),
                OwnOem.read(run.folder().resolve(ResultFiles.TRUTH), world),
                summary.map(Summary::accuracy),
                data);
    }

    /** Bare measurements. An orbit file in the scenario is both the reference and, once spoiled, the first guess. */
    public static BatchSource ofFiles(List<Path> files, Scenario stated, Consumer<String> notes) {
        if (Keys.startsCold(stated) || !(OrbitForm.isStated(stated) || Keys.statesInitialState(stated))) {
            throw needsGuess(stated);
        }
        Inputs inputs =
                inputs(withOwnTags(augmented(stated)).with(Keys.RECORDED, files).with(Keys.SCORE_FROM, 0.0), notes);
        UploadSetup setup = new UploadSetup(inputs);
        Upload upload = setup.upload();
        if (inputs.orbitFile().isPresent()) {
            inputs.useOrbitFile(REFERENCE);
        }
        return new BatchSource(
                files.get(0),
                inputs.scenario(),
                inputs.world(),
                atReadingTimes(files, inputs, upload),
                Announcements.NONE.withBurns(stated.get(VehicleKeys.BURNS), inputs.startS()),
                upload,
                setup::guessNear,
                inputs.orbitFile(),
                Optional.empty(),
                inputs.used());
    }

    /** This source, to be scored against an orbit file. */
    public BatchSource against(Path orbitFile, OrbitOptions described, Consumer<String> notes) {
        OrbitFile file = OrbitFile.read(orbitFile, described, world);
        file.assumptions().forEach(notes);
        Trajectory orbit = file.trajectory();
        if (orbit.startS() > measurements.endS() || orbit.endS() < measurements.startS()) {
            throw new InputException(
                    orbitFile,
                    "runs from " + world.utc(orbit.startS()) + " to " + world.utc(orbit.endS())
                            + ", but the measurements begin at " + world.utc(measurements.startS())
                            + "; give their orbit");
        }
        Map<String, DataUsed> more = new TreeMap<>(data);
        more.put(
                REFERENCE,
                DataUsed.ofOrbit(orbitFile.toAbsolutePath(), file.over(measurements.startS(), measurements.endS())));
        return new BatchSource(
                path,
                scenario,
                world,
                measurements,
                announced,
                upload,
                guessAt,
                Optional.of(orbit),
                Optional.empty(),
                more);
    }

    /** The burns that begin before a GPS time, with their times since the scenario's start. */
    List<PlannedBurn> burnsBefore(double timeS) {
        return announced.burns().stream()
                .filter(burn -> burn.fromS() < timeS)
                .map(burn -> Announcements.planned(burn, upload.schedule().startS()))
                .toList();
    }

    /** What the flight was told, unless the user corrects its burns. */
    private static Announcements announced(
            StoredRun run, Scenario stated, Changes changes, double startS, Consumer<String> notes) throws IOException {
        RunBurns burns =
                new RunBurns(RecordedCommands.read(run.folder()), run.scenario().scenario(), startS);
        if (burns.areReplaced(stated, changes)) {
            return burns.replacedBy(stated.get(VehicleKeys.BURNS), notes);
        }
        Announcements kept = burns.keptBeside(stated, changes, notes);
        try (RecordingReader reader = new RecordingReader(run.recording())) {
            new DetectedBurns(
                            kept.plan(startS),
                            run.summary().map(Summary::burns).orElse(List.of()),
                            reader.upload().schedule().startS() - startS)
                    .note(stated)
                    .ifPresent(notes);
        }
        return kept;
    }

    /**
     * A flight refuses burns and faults after its end, but here one scenario may serve several arcs. The end may come
     * from the files, so it is first found without them. The files are still read only once.
     */
    private static Inputs inputs(Scenario scenario, Consumer<String> notes) {
        VehicleSetup.requireBurnsApart(scenario);
        Shared loaded = new Shared(0);
        double durationS = new Inputs(scenario.without(VehicleKeys.BURNS).without(Keys.FAULTS), note -> {}, loaded)
                .scenario()
                .get(Keys.DURATION);
        Scenario withoutLateBurns = keeping(scenario, VehicleKeys.BURNS, burn -> burn.atS() < durationS);
        return new Inputs(keeping(withoutLateBurns, Keys.FAULTS, fault -> fault.atS() < durationS), notes, loaded);
    }

    /** A list that loses nothing is left as it is, so that a message can still name its file and line. */
    private static <T> Scenario keeping(Scenario scenario, Key<List<T>> key, Predicate<T> wanted) {
        List<T> all = scenario.get(key);
        return all.stream().allMatch(wanted)
                ? scenario
                : scenario.with(key, all.stream().filter(wanted).toList());
    }

    /** A scenario that simulates a clock or latencies still says what to assume of them in a file's time tags. */
    private static Scenario withOwnTags(Scenario stated) {
        Scenario scenario = stated;
        for (Keys.Timing sensor : List.of(Keys.GRADIOMETER, Keys.STAR_TRACKER)) {
            scenario = scenario.with(sensor.assumedLatency(), stated.get(sensor.assumedLatency()))
                    .without(sensor.latency());
        }
        for (Key<Double> size : List.of(VehicleKeys.ASSUMED_CLOCK_OFFSET, VehicleKeys.ASSUMED_CLOCK_RATE)) {
            scenario = scenario.with(size, stated.get(size));
        }
        return scenario.without(VehicleKeys.CLOCK_OFFSET).without(VehicleKeys.CLOCK_RATE);
    }

    /** The files are read again if there are latencies, since those change which attitude a gradient has. */
    private static Measurements atReadingTimes(List<Path> files, Inputs inputs, Upload upload) {
        return upload.vehicle().latenciesS().values().stream()
                .max(Double::compare)
                .map(longestS -> Measurements.read(
                        files,
                        inputs.world(),
                        inputs.startS() - longestS - CucTime.RESOLUTION_S,
                        inputs.endS() + CucTime.RESOLUTION_S,
                        TagLatencies.of(upload.vehicle())))
                .orElseGet(() -> inputs.recorded().orElseThrow());
    }

    private static Scenario augmented(Scenario stated) {
        Scenario scenario = stated;
        for (Key<?> key : Keys.atFilterDefault(stated)) {
            scenario = scenario.without(key);
        }
        return scenario.with(Keys.FILTER, FilterKind.AUGMENTED);
    }

    /** The flight's own guess, or its solution for an arc that begins later. A cold start needs an orbit to settle. */
    private static Optional<FirstGuess> guess(Upload upload, double timeS, Optional<Trajectory> onboard) {
        double startS = upload.schedule().startS();
        boolean cold = upload.fix().coldStart();
        return onboard.filter(
                        orbit -> cold || timeS > startS + upload.schedule().periodS())
                .map(orbit -> {
                    double atS =
                            Math.min(orbit.endS(), Math.max(timeS, cold ? startS + upload.orbitPeriodS() : startS));
                    PVCoordinates state = orbit.at(atS);
                    return new FirstGuess(
                            atS,
                            Stream.of(state.getPosition(), state.getVelocity())
                                    .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
                                    .boxed()
                                    .toList(),
                            ONBOARD_SIGMAS);
                })
                .or(() -> cold ? Optional.empty() : Optional.of(upload.guess()));
    }

    private static InputException needsGuess(Scenario scenario) {
        return scenario.error(
                Keys.START_MODE,
                "gives no first guess; set it to guess, and state flight.initial_state or truth.orbit");
    }
}
