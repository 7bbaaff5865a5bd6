package dev.gradnav.flight.executive;

import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.Perturbation;
import dev.gradnav.flight.model.RefractionModel;
import dev.gradnav.flight.model.TransitionMatrix;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.FilterSettings;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.FixSettings;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import java.time.Duration;
import java.util.Optional;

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

    /** A star whose straight ray passes at this radius is refracted by about an arcminute. */
    private static final double GRAZING_RADIUS_M = 6_408_000;

    private final Upload upload;
    private final GradientModel gradients;
    private final RefractionModel refraction = new RefractionModel();
    private final Matrix3 identity = new Matrix3().setDiagonal(1);
    private final Vector3 up = new Vector3();
    private final Vector3 star = new Vector3();
    private final Packet packet = new Packet();

    private final boolean paced;

    private WarmUp(Upload real, boolean paced) {
        this.paced = paced;
        double periodS = Math.min(real.sensors().gradiometerPeriodS(), LONGEST_PERIOD_S);
        DataSheet sensors = real.sensors();
        FirstGuess guess = real.guess();
        FilterSettings filter = real.filter();
        // The frames follow the gradiometer, so that each of them has a difference to take.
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
                new DataSheet(
                        periodS,
                        sensors.gradientNoiseE(),
                        sensors.periodicAmplitudeE(),
                        sensors.armLengthsM(),
                        periodS,
                        sensors.attitudeNoiseRad(),
                        periodS,
                        sensors.refractionNoiseRad(),
                        1,
                        sensors.timeTagJitterS()),
                real.errors(),
                guess,
                real.gravity(),
                real.rotation(),
                real.surroundings(),
                FixSettings.UNBIASED,
                Optional.empty(),
                real.atmosphere());
        gradients = new GradientModel(real.gradientField(), false);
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
        try (FlightSoftware software = new FlightSoftware(
                upload, new FlightOptions().paced(paced).inline(!paced).checkpoints(checkpoint -> {}))) {
            for (int frame = 0; frame < FRAMES_PER_FLIGHT && System.nanoTime() - deadline < 0; frame++) {
                propagator.propagate(state, upload.schedule().timeOf(frame), unused);
                sense(state, frame, software);
                if (frame % FRAMES_PER_SHEDDING == 0) {
                    software.step(frame, Shedding.values()[frame / FRAMES_PER_SHEDDING % Shedding.values().length]);
                } else {
                    software.release(frame, System.nanoTime(), false);
                }
            }
        }
    }

    private void sense(OrbitState state, int frame, PacketSink sink) {
        sink.accept(packet.begin(AttitudePacket.LAYOUT, state.timeS())
                .set(AttitudePacket.QUATERNION, 0, 1)
                .seal(frame));

        gradients.evaluate(state.timeS(), state.position(), identity);
        packet.begin(GradiometerPacket.LAYOUT, state.timeS());
        for (int i = 0; i < GradientComponent.COUNT; i++) {
            packet.set(GradiometerPacket.GRADIENT, i, gradients.valueE(GradientComponent.at(i)));
        }
        sink.accept(packet.seal(frame));

        packet.begin(RefractionPacket.LAYOUT, state.timeS());
        double sine = GRAZING_RADIUS_M / state.position().norm();
        up.set(state.position()).normalize();
        star.set(state.velocity())
                .addScaled(-state.velocity().dot(up), up)
                .normalize()
                .scale(sine)
                .addScaled(-Math.sqrt(1 - sine * sine), up);
        if (frame % 3 != 0 && refraction.sight(state.position(), star)) {
            packet.set(packet.addEntry(), RefractionPacket.ANGLE, 0, refraction.solveAngle());
            for (int axis = 0; axis < 3; axis++) {
                packet.set(RefractionPacket.DIRECTION, axis, star.get(axis));
            }
        }
        sink.accept(packet.seal(frame));
    }
}
