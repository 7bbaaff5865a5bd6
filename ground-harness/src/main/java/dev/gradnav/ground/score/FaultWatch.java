package dev.gradnav.ground.score;

import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.EventPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.sim.fault.Fault;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a flight shows over the span of one fault, whether or not it has that fault. Two of these, from one seed, tell
 * what the fault did from what would have happened anyway.
 */
public final class FaultWatch {
    /** A flight of more frames keeps the largest error of each few, which bounds the memory. */
    private static final int MAX_BINS = 100_000;

    /**
     * A flight with a fault, beside the same seed without it.
     *
     * @param detected whether the fault added a warning or an error to those that could have come of it
     * @param harmM the most by which the position error exceeded the other flight's at the same time
     */
    public record Comparison(boolean detected, double harmM, double peakErrorM, double faultFreePeakErrorM) {}

    private record Symptom(EventKind kind, Subject subject) {}

    private final FaultTally fault;
    private final Schedule schedule;
    private final long framesPerBin;
    private final double[] errorsM;
    private final Map<Symptom, Long> symptoms = new HashMap<>();

    public FaultWatch(Fault fault, Upload upload) {
        this.fault = new FaultTally(fault, upload.orbitPeriodS());
        schedule = upload.schedule();
        framesPerBin = schedule.lastFrame() / MAX_BINS + 1;
        errorsM = new double[(int) (schedule.lastFrame() / framesPerBin) + 1];
        Arrays.fill(errorsM, Double.NEGATIVE_INFINITY);
    }

    /** Takes any packet of telemetry. */
    public void add(Packet packet) {
        if (packet.is(EventPacket.LAYOUT)) {
            Symptom symptom = new Symptom(EventPacket.kind(packet), EventPacket.subject(packet));
            if (fault.couldCause(packet.timeS() - schedule.startS(), symptom.kind(), symptom.subject())) {
                symptoms.merge(symptom, 1 + packet.getLong(EventPacket.SUPPRESSED), Long::sum);
            }
        }
    }

    public void add(Epoch epoch) {
        if (fault.watching(epoch.elapsedS())) {
            int bin = (int) (epoch.frame().solution().frame() / framesPerBin);
            epoch.miss()
                    .ifPresent(miss -> errorsM[bin] =
                            Math.max(errorsM[bin], miss.position().getNorm()));
        }
    }

    /** Events are compared by number and not by time, since the least fault may move a chance event by a frame. */
    public Comparison against(FaultWatch without) {
        return new Comparison(
                symptoms.entrySet().stream()
                        .anyMatch(seen -> seen.getValue() > without.symptoms.getOrDefault(seen.getKey(), 0L)),
                IntStream.range(0, errorsM.length)
                        .filter(bin -> without.errorsM[bin] >= 0)
                        .mapToDouble(bin -> errorsM[bin] - without.errorsM[bin])
                        .reduce(0, Math::max),
                peakErrorM(),
                without.peakErrorM());
    }

    private double peakErrorM() {
        return Arrays.stream(errorsM).reduce(0, Math::max);
    }
}
