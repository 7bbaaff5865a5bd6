package dev.gradnav.flight.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.ResetPacket;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.TimeCorrelationPacket;
import dev.gradnav.flight.packet.VehiclePacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Vehicle;
import org.junit.jupiter.api.Test;

class TimeCorrelationTest {
    private final Packet vehicle = new Packet();

    /** The clock gains 2 ms in 1,000 s. */
    @Test
    void twoInOneFrameGiveTheRateAndOutlastAReset() {
        NavigationLoop loop = loop(new Vehicle.Clock(1, 1e-5, 0));
        assertThat(loop.receive(correlation(-1000, 0.498))).isEqualTo(Verdict.ACCEPTED);
        assertThat(loop.receive(correlation(0, 0.5))).isEqualTo(Verdict.ACCEPTED);
        loop.fly(0, Shedding.NONE);
        loop.receive(new Packet()
                .begin(ResetPacket.LAYOUT, 0)
                .set(ResetPacket.POSITION_SIGMA, 100)
                .set(ResetPacket.VELOCITY_SIGMA, 1));
        loop.fly(100, Shedding.NONE);
        assertThat(vehicle.get(VehiclePacket.CLOCK_RATE, 0)).isCloseTo(2, within(0.001));
        assertThat(vehicle.get(VehiclePacket.CLOCK_OFFSET, 0)).isCloseTo(0.506, within(1e-5));
        // The line through two points, three of their spacings beyond the second: 4² + 3² variances.
        assertThat(vehicle.get(VehiclePacket.CLOCK_OFFSET, 1)).isCloseTo(5e-5, within(1e-7));
    }

    @Test
    void aPerfectClockRefusesIt() {
        assertThat(loop(Vehicle.IDEAL.clock()).receive(correlation(0, 0.5))).isEqualTo(Verdict.NOT_PERMITTED);
    }

    private NavigationLoop loop(Vehicle.Clock clock) {
        return new NavigationLoop(Fixtures.upload(30, 1000).withVehicle(Vehicle.IDEAL.withClock(clock)), packet -> {
            if (packet.is(VehiclePacket.LAYOUT)) {
                vehicle.load(packet);
            }
        });
    }

    private static Packet correlation(double elapsedS, double offsetS) {
        return new Packet()
                .begin(TimeCorrelationPacket.LAYOUT, Fixtures.START_S + elapsedS)
                .set(TimeCorrelationPacket.OFFSET, offsetS)
                .set(TimeCorrelationPacket.SIGMA, 1e-5);
    }
}
