package dev.gradnav.ground.run;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.link.Framing;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.link.SerialLine;
import dev.gradnav.ground.report.Figures;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.LongAdder;

/**
 * What a scenario's packets ask of a serial line, from its first frames.
 *
 * @param up the sensors' bytes in a flight second, markers included
 * @param down the telemetry's
 * @param burstBytes the most that the sensors send for one frame
 */
public record LineLoad(double up, double down, long burstBytes) {
    private static final int FRAMES = 200;

    /** Flies the first frames that a mission covers. */
    public static LineLoad of(Upload upload, Mission mission, PacketSource sensors) {
        Schedule schedule = upload.schedule();
        long frames = Math.max(
                1, Math.min(FRAMES, schedule.frameAtOrAfter(mission.trajectory().endS())));
        LongSummaryStatistics sent = new LongSummaryStatistics();
        LongAdder published = new LongAdder();
        FlightOptions options = new FlightOptions().inline(true).telemetry(packet -> published.add(framed(packet)));
        try (FlightSoftware software = new FlightSoftware(upload, options)) {
            for (long frame = 0; frame < frames; frame++) {
                List<Packet> packets = sensors.collectUntil(schedule.timeOf(frame));
                sent.accept(packets.stream().mapToLong(LineLoad::framed).sum());
                packets.forEach(software::accept);
                software.step(frame);
            }
        }
        double spanS = (double) frames * schedule.periodS();
        return new LineLoad((double) sent.getSum() / spanS, published.doubleValue() / spanS, sent.getMax());
    }

    /** Says how much of a line they take at a pace, or refuses the line. */
    public String requireFit(SerialLine line, double pace, Schedule schedule) {
        double upShare = up * pace * line.secondsPerByte();
        double downShare = down * pace * line.secondsPerByte();
        double burstS = (double) burstBytes * line.secondsPerByte() * pace;
        String load = "at pace " + Decimals.exact(pace) + " the sensors take " + Figures.percent(upShare) + " of "
                + line.baud() + " baud, and the telemetry " + Figures.percent(downShare);
        double needed = Math.max(Math.max(upShare, downShare), burstS / (schedule.periodS() + schedule.windowS()));
        if (needed > 1) {
            throw new InputException("the packets cannot fit " + line + ": " + load + "; the largest frame takes "
                    + Decimals.significant(burstS, 3) + " s. Use more than "
                    + Math.round(Math.ceil(needed * line.baud())) + " baud, a lower pace, or lockstep");
        }
        return load;
    }

    private static long framed(Packet packet) {
        return (long) packet.length() + Framing.MARKED.markerBytes();
    }
}
