package dev.gradnav.ground.measurement;

import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.ground.format.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the ground has told of the spacecraft's burns and of its clock, each in time order.
 *
 * @param burns no two of which overlap. They must not be changed
 */
public record Announcements(List<Burn> burns, List<Correlation> correlations) {
    public static final Announcements NONE = new Announcements(List.of(), List.of());

    /** A plan's times are rounded to a tenth of a millisecond, which hides the tick that an impulse takes. */
    private static final double STEPS_PER_S = 1e4;

    /** Enough for any command, and few enough to hide the rounding of the arithmetic. */
    private static final int DIGITS = 7;

    /** The onboard time less GPS time, as it was measured at an onboard time. */
    public record Correlation(double timeS, double offsetS, double sigmaS) {}

    /** With other burns, whose times count from a start. */
    public Announcements withBurns(List<PlannedBurn> plan, double startS) {
        List<Burn> inOrder = new ArrayList<>();
        double freeS = startS;
        for (PlannedBurn planned : plan.stream()
                .sorted(Comparator.comparingDouble(PlannedBurn::atS))
                .toList()) {
            Burn burn = new Burn().set(planned.writeTo(new Packet(), startS), inOrder.size() + 1);
            // An impulse takes the tick before its time, which may lie before the start or in the burn before.
            burn.delay(Math.max(0, freeS - burn.fromS()));
            freeS = burn.toS();
            inOrder.add(burn);
        }
        return new Announcements(List.copyOf(inOrder), correlations);
    }

    /** The burns as a scenario would state them, with their times since a start. */
    public List<PlannedBurn> plan(double startS) {
        return burns.stream().map(burn -> planned(burn, startS)).toList();
    }

    /** One burn in that form. If a cancellation cut it short, it is the part that was flown. */
    public static PlannedBurn planned(Burn burn, double startS) {
        double to = Math.rint((burn.toS() - startS) * STEPS_PER_S);
        double from = burn.durationS() <= CucTime.RESOLUTION_S ? to : Math.rint((burn.fromS() - startS) * STEPS_PER_S);
        double sizeMS = burn.planned().norm();
        return new PlannedBurn(
                from / STEPS_PER_S,
                (to - from) / STEPS_PER_S,
                IntStream.range(0, 3)
                        .mapToObj(axis -> Decimals.round(burn.planned().get(axis), DIGITS))
                        .toList(),
                Decimals.round(burn.error(0).norm() / sizeMS, DIGITS),
                Decimals.round(Math.toDegrees(burn.error(1).norm() / sizeMS), DIGITS));
    }
}
