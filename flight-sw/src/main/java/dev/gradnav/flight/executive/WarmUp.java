package dev.gradnav.flight.executive;

import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.builtin.BuiltinAiding;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.FixSettings;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Gets the frame path compiled before the first real frame, by flying a navigator that is then thrown away. Its packets
 * are made up with the flight models. Until it is compiled, the vector kernel is a thousand times slower.
 */
public final class WarmUp {
    private static final int FRAMES_PER_FLIGHT = 1000;
    private static final int LOCKSTEP_FRAMES = 1000;

    /** The optimising compiler takes up a method after some thousands of calls. */
    private static final int PACED_FRAMES = 20_000;

    private static final Duration LIMIT = Duration.ofSeconds(3);
    private static final int FRAMES_PER_SHEDDING = 16;
    private static final double LONGEST_PERIOD_S = 30;
    private static final double SHORT_STEP_S = 0.01;

    private final Upload upload;
    private final List<AidingPlan.Rehearsal> sensors;

    private final boolean paced;

    private WarmUp(Upload real, boolean paced) {
        this.paced = paced;
        double periodS = Math.min(real.schedule().periodS(), LONGEST_PERIOD_S);

        FirstGuess guess = real.guess();
        FilterSettings filter = real.filter();
        // Every sensor reads in every frame.
        upload = new Upload(
                new Schedule(
                        guess.timeS(),
                        periodS,
                        FRAMES_PER_FLIGHT,
                        real.schedule().deadlineMs(),
                        60),
                new FilterSettings(
                        filter.kind(),
                        filter.measurements(),
                        2,
                        filter.considered(),
                        filter.dynamicsDegree(),
                        filter.gradientDegree(),
                        filter.processNoiseM2S3(),
                        filter.gateSigmas(),
                        true),
                real.sensors().oneOfEach(periodS),
                real.errors(),
                guess,
                real.gravity(),
                real.rotation(),
                real.surroundings(),
                FixSettings.UNBIASED,
                Optional.empty(),
                real.atmosphere(),
                real.aiding().entrySet().stream()
                        .filter(entry -> BuiltinAiding.knows(entry.getKey()))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                real.vehicle());
        sensors = BuiltinAiding.plans(upload).stream()
                .map(plan -> plan.rehearsal(upload))
                .toList();
    }

    /** Warms up for a paced flight, which takes a few seconds, or just enough for lockstep to keep its deadlines. */
    public static void run(Upload upload, boolean paced) {
        int frames = paced ? PACED_FRAMES : LOCKSTEP_FRAMES;
        long deadline = System.nanoTime() + LIMIT.toNanos();
        WarmUp warmUp = new WarmUp(upload, paced);
        for (int flown = 0; flown < frames && System.nanoTime() - deadline < 0; flown += FRAMES_PER_FLIGHT) {
            warmUp.fly(deadline);
        }
    }

    private void fly(long deadline) {
        OrbitState state =
                new OrbitState().set(upload.guess().timeS(), upload.guess().state());
        OrbitPropagator propagator = new OrbitPropagator(upload.dynamicsField(), Perturbation.NONE);
        TransitionMatrix unused = new TransitionMatrix();
        OrbitState aside = new OrbitState();
        try (FlightSoftware software = new FlightSoftware(
                upload, new FlightOptions().paced(paced).inline(!paced).checkpoints(checkpoint -> {}))) {
            for (int frame = 0; frame < FRAMES_PER_FLIGHT && System.nanoTime() - deadline < 0; frame++) {
                propagator.propagate(state, upload.schedule().timeOf(frame), unused);
                if (paced) {
                    // Long and short steps use different code, and a stall or a late packet may call for either.
                    propagator.propagate(
                            aside.set(state), state.timeS() + OrbitPropagator.LONGEST_STEP_S + frame % 2, unused);
                    propagator.propagate(aside, aside.timeS() + SHORT_STEP_S, unused);
                }
                for (AidingPlan.Rehearsal sensor : sensors) {
                    sensor.sense(state, frame, software);
                }
                if (frame % FRAMES_PER_SHEDDING == 0) {
                    software.step(frame, Shedding.values()[frame / FRAMES_PER_SHEDDING % Shedding.values().length]);
                } else {
                    software.release(frame, System.nanoTime(), false);
                }
            }
        }
    }
}
