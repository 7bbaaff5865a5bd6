package dev.gradnav.flight.executive;

import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.navigator.AidedNavigator;
import dev.gradnav.flight.navigator.Navigator;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.packet.SolutionPacket;
import dev.gradnav.flight.packet.TimelinePacket;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** How the flight software is run and who listens to it, as against what it is told. Each setter returns this. */
public final class FlightOptions {
    private NanoClock clock = NanoClock.SYSTEM;
    private MeterRegistry registry = new SimpleMeterRegistry();
    private @Nullable PacketSink telemetry;
    private RecordSink recorder = (kind, bytes, length) -> {};
    private Consumer<Throwable> failures = failure -> {};
    private boolean paced;
    private double pace = 1;
    private double slowdown = 1;
    private boolean everyTimeline;
    private LongSupplier allocationMeter = () -> 0;
    private boolean inline;
    private Waiting waiting = Waiting.PARKING;
    private @Nullable CheckpointSink checkpoints;
    private int framesPerCheckpoint = 10;
    private @Nullable Restart restart;
    private final List<AidingPlan> aiding = new ArrayList<>();
    private Navigator.@Nullable Factory navigator;

    public FlightOptions clock(NanoClock value) {
        clock = value;
        return this;
    }

    NanoClock clock() {
        return clock;
    }

    public FlightOptions registry(MeterRegistry value) {
        registry = value;
        return this;
    }

    MeterRegistry registry() {
        return registry;
    }

    /** Gets every published packet, on a thread of its own. */
    public FlightOptions telemetry(PacketSink value) {
        telemetry = value;
        return this;
    }

    /** Gets each frame's solution, in place of {@link #telemetry}. */
    public FlightOptions solutions(Consumer<Solution> value) {
        return telemetry(packet -> {
            if (packet.is(SolutionPacket.LAYOUT)) {
                value.accept(Solution.of(packet));
            }
        });
    }

    Optional<PacketSink> telemetry() {
        return Optional.ofNullable(telemetry);
    }

    /** Gets every input and output in order, on a thread of its own. */
    public FlightOptions recorder(RecordSink value) {
        recorder = value;
        return this;
    }

    RecordSink recorder() {
        return recorder;
    }

    /** In a paced flight nothing waits for a full queue: it drops and counts. The default, lockstep, loses nothing. */
    public FlightOptions paced(boolean value) {
        paced = value;
        return this;
    }

    boolean paced() {
        return paced;
    }

    /**
     * The flight seconds to a wall second, by which the meters work out how late a skipped frame was. The default is 1.
     */
    public FlightOptions pace(double value) {
        pace = value;
        return this;
    }

    double pace() {
        return pace;
    }

    /**
     * Emulates a processor that is so many times slower: each stage stays busy for that multiple of its processor time.
     */
    public FlightOptions slowdown(double value) {
        slowdown = Math.max(1, value);
        return this;
    }

    double slowdown() {
        return slowdown;
    }

    /** Publishes a {@link TimelinePacket} for every frame, and not only for those that are late. */
    public FlightOptions everyTimeline(boolean value) {
        everyTimeline = value;
        return this;
    }

    boolean everyTimeline() {
        return everyTimeline;
    }

    /** Gives the bytes that the calling thread has allocated, for {@link FlightSoftware#allocatedBytes}. */
    public FlightOptions allocationMeter(LongSupplier value) {
        allocationMeter = value;
        return this;
    }

    LongSupplier allocationMeter() {
        return allocationMeter;
    }

    /**
     * Runs the stages and the consumers in turn on the caller's thread, and starts none. The solutions are the same. It
     * suits lockstep flights that each have one core, as in a campaign. Only one thread may then hand in packets.
     */
    public FlightOptions inline(boolean value) {
        inline = value;
        return this;
    }

    boolean inline() {
        return inline;
    }

    public FlightOptions waiting(Waiting value) {
        waiting = value;
        return this;
    }

    Waiting waiting() {
        return waiting;
    }

    /** Where checkpoints go. Without one, none is saved. */
    public FlightOptions checkpoints(@Nullable CheckpointSink value) {
        checkpoints = value;
        return this;
    }

    @Nullable
    CheckpointSink checkpoints() {
        return checkpoints;
    }

    public FlightOptions framesPerCheckpoint(int value) {
        framesPerCheckpoint = value;
        return this;
    }

    int framesPerCheckpoint() {
        return framesPerCheckpoint;
    }

    /** Goes on from an earlier flight, instead of from the first guess. */
    public FlightOptions restart(@Nullable Restart value) {
        restart = value;
        return this;
    }

    @Nullable
    Restart restart() {
        return restart;
    }

    /**
     * Gets each exception that the navigator or an aiding source throws, on the navigator's thread, before the frame is
     * tried again. It must not throw. The {@code stage_failed} event has no room for the cause.
     */
    public FlightOptions failures(Consumer<Throwable> value) {
        failures = value;
        return this;
    }

    Consumer<Throwable> failures() {
        return failures;
    }

    /** Adds an aiding source of the user's own to GradNav's navigator. */
    public FlightOptions aiding(AidingPlan plan) {
        aiding.add(plan);
        return this;
    }

    /** Replaces GradNav's navigator, and so cannot go with {@link #aiding}. */
    public FlightOptions navigator(Navigator.Factory value) {
        navigator = value;
        return this;
    }

    Navigator.Factory navigator() {
        if (navigator != null && !aiding.isEmpty()) {
            throw new IllegalArgumentException(
                    "an aiding source needs GradNav's navigator; give the source or your navigator, not both");
        }
        return navigator != null ? navigator : AidedNavigator.with(List.copyOf(aiding));
    }
}
