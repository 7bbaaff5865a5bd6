package dev.gradnav.ground.measurement;

import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PlannedBurn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What the ground has told of the spacecraft's burns and of its clock, each in time order.
 *
 * @param burns no two of which overlap. They must not be changed
 */
public record Announcements(List<Burn> burns, List<Correlation> correlations) {
    public static final Announcements NONE = new Announcements(List.of(), List.of());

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
}
