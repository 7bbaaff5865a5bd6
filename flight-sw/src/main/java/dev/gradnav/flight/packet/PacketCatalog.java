package dev.gradnav.flight.packet;

import dev.gradnav.flight.packet.gnss.GnssPacket;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every packet that GradNav sends or takes. */
public final class PacketCatalog {
    /** The number of possible APIDs. */
    public static final int APIDS = Packet.APID_MASK + 1;

    /** The layouts, by rising APID. */
    public static final List<Layout> ALL = List.of(
            GradiometerPacket.LAYOUT,
            AttitudePacket.LAYOUT,
            RefractionPacket.LAYOUT,
            AccelerometerPacket.LAYOUT,
            UnsymmetrisedPacket.LAYOUT,
            GnssPacket.LAYOUT,
            UserPacket.LAYOUT,
            SolutionPacket.LAYOUT,
            HealthPacket.LAYOUT,
            TimingPacket.LAYOUT,
            EventPacket.LAYOUT,
            InnovationPacket.LAYOUT,
            TrafficPacket.LAYOUT,
            AckPacket.LAYOUT,
            CalibrationPacket.LAYOUT,
            AirPacket.LAYOUT,
            SourcePacket.LAYOUT,
            BurnEstimatePacket.LAYOUT,
            VehiclePacket.LAYOUT,
            TimelinePacket.LAYOUT,
            ControlPacket.LAYOUT,
            ResetPacket.LAYOUT,
            StatePacket.LAYOUT,
            CheckpointPacket.LAYOUT,
            TestPacket.LAYOUT,
            SubscribePacket.LAYOUT,
            ForecastPiecePacket.LAYOUT,
            ForecastCommitPacket.LAYOUT,
            BurnPacket.LAYOUT,
            CancelBurnPacket.LAYOUT,
            TimeCorrelationPacket.LAYOUT,
            ClockPacket.LAYOUT,
            SyncPacket.LAYOUT,
            StatusPacket.LAYOUT,
            SignedSyncPacket.LAYOUT,
            ChallengePacket.LAYOUT,
            ClockDecisionPacket.LAYOUT);

    private static final @Nullable Layout[] BY_APID = new Layout[APIDS];

    static {
        for (Layout layout : ALL) {
            BY_APID[layout.apid()] = layout;
        }
    }

    private PacketCatalog() {}

    public static @Nullable Layout find(int apid) {
        return BY_APID[apid];
    }
}
