package dev.gradnav.ground.campaign;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.link.FlightProgram;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.operator.Unattended;
import dev.gradnav.ground.run.InMemoryRun;
import dev.gradnav.ground.run.LinkedSensors;
import dev.gradnav.ground.scenario.Bounds;
import dev.gradnav.ground.scenario.ExpectKeys;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Metric;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.RunMetrics;
import dev.gradnav.ground.score.ScoredState;
import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Flies a campaign's runs in this JVM, for any number of threads. Whatever goes wrong in a run becomes its result. */
public final class Worker {
    static final int TRACK_POINTS = 120;

    private static final int DIGITS = 5;

    /** A summary holds the faults' effect only beside a limit on it, so a run that has no such limit is lent one. */
    private static final Key<Bounds> EFFECT = ExpectKeys.limit(Metric.LEAST_EFFECT_M);

    private static final Bounds ANY_EFFECT = new Bounds(0.0, null);

    private final Shared shared;
    private final UnaryOperator<Path> locate;
    private final Operator operator;

    /**
     * Prepares for some runs at once.
     *
     * @param locate finds this machine's copy of a file that a scenario names
     * @param notes is told each of the runs' notes once
     */
    public Worker(int runsAtOnce, UnaryOperator<Path> locate, Consumer<String> notes) {
        shared = new Shared(runsAtOnce);
        this.locate = locate;
        operator = new Unattended(notes);
    }

    /** Flies on a thread of its own, so that even a run that hangs is given up at its time limit. */
    public RunResult fly(RunRequest request) throws InterruptedException {
        FutureTask<RunResult> flight = new FutureTask<>(() -> flyHere(request));
        FlightThreads.daemon("run-" + request.run(), flight).start();
        try {
            return flight.get(Math.round(request.timeLimitS() * 1e3), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return RunResult.failed(
                    request.run(),
                    RunResult.Status.TIMED_OUT,
                    "it took longer than the time limit of " + Decimals.exact(request.timeLimitS()) + " s");
        } catch (ExecutionException e) {
            return e.getCause() instanceof InputException refusal
                    ? RunResult.failed(request.run(), RunResult.Status.BAD_INPUT, String.valueOf(refusal.getMessage()))
                    : RunResult.failed(
                            request.run(),
                            RunResult.Status.CRASHED,
                            String.valueOf(
                                    e.getCause() instanceof IOException failed ? failed.getMessage() : e.getCause()));
        } finally {
            flight.cancel(true);
        }
    }

    private RunResult flyHere(RunRequest request) throws IOException {
        Scenario stated =
                new ScenarioReader("scenario", request.scenario()).scenario().relocated(locate);
        Inputs inputs = new Inputs(stated.withDefault(EFFECT, ANY_EFFECT), operator::note, shared);
        double spacingS = inputs.scenario().get(Keys.DURATION) / TRACK_POINTS;
        List<RunResult.Sample> track = new ArrayList<>();
        Consumer<Epoch> sampler = epoch -> {
            int point = (int) ((epoch.elapsedS() + CucTime.RESOLUTION_S) / spacingS);
            if (track.isEmpty() || point > track.get(track.size() - 1).point()) {
                ScoredState.Miss miss = epoch.miss().orElseThrow();
                track.add(new RunResult.Sample(
                        point,
                        epoch.elapsedS(),
                        Decimals.round(miss.position().getNorm(), DIGITS),
                        epoch.state().hasNees()
                                ? Decimals.round(epoch.state().positionSigma().getNorm(), DIGITS)
                                : 0,
                        epoch.state().hasNees() ? Decimals.round(miss.nees(), DIGITS) : Double.NaN));
            }
        };
        OptionalInt studied =
                request.studiedFault() == null ? OptionalInt.empty() : OptionalInt.of(request.studiedFault());
        InMemoryRun.Result flown = request.program() == null
                ? InMemoryRun.fly(inputs, request.timed(), studied, operator, sampler)
                : new InMemoryRun.Result(
                        new LinkedSensors(inputs, settings(request.program()), operator).score(sampler),
                        Optional.empty());
        return result(request, stated, flown, track);
    }

    private static RunResult result(
            RunRequest request, Scenario stated, InMemoryRun.Result flown, List<RunResult.Sample> track) {
        Summary summary = flown.summary();
        Optional<Double> effectM = summary.expectations().stream()
                .filter(each -> each.key().equals(EFFECT.path()))
                .findAny()
                .map(Summary.Expectation::actual);
        Summary own = summary.withExpectations(summary.expectations().stream()
                .filter(each -> stated.states(EFFECT) || !each.key().equals(EFFECT.path()))
                .toList());
        RunMetrics metrics = new RunMetrics(own, effectM);
        if ((!summary.scoredByRig() && requireNonNull(summary.packets()).telemetryDropped() > 0)
                || metrics.find(Metric.POSITION_RMS_M).isEmpty()) {
            throw new IllegalStateException("the flight's solutions could not be scored");
        }
        return RunResult.of(request, own, metrics, flown.fault(), track);
    }

    /** The run's time limit bounds the wait for a silent program. */
    private static LinkedSensors.Settings settings(FlightProgram.Command program) throws IOException {
        return new LinkedSensors.Settings(
                FlightProgram.freePort(), Optional.empty(), null, null, Optional.empty(), true, Optional.of(program));
    }
}
