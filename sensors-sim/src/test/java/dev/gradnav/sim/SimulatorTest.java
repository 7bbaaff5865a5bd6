package dev.gradnav.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.SystemFaults;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.gradient.GradiometerFaults;
import dev.gradnav.sim.instrument.refraction.RefractionFaults;
import dev.gradnav.sim.truth.Pose;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;

class SimulatorTest {
    private static final FaultTarget MINE = new FaultTarget("user");

    @Test
    void fliesTheStatedOrbitAndRepeatsItsPackets() {
        Simulator simulation = Simulator.builder()
                .durationS(300)
                .altitudeKm(500)
                .inclinationDeg(90)
                .camera(0)
                .build();
        PVCoordinates first = simulation.truth().at(simulation.startS());
        assertThat(first.getPosition().getNorm()).isCloseTo(6_878_137, within(1.0));
        assertThat(first.getMomentum().normalize().getZ()).isCloseTo(0, within(1e-9));
        assertThat(packets(simulation).stream().map(Packet::toByteArray).toList())
                .hasSize(3 * 11)
                .containsExactlyElementsOf(
                        packets(simulation).stream().map(Packet::toByteArray).toList());
    }

    @Test
    void aUsersInstrumentTakesAnOutageAClockJumpAndItsOwnFault() {
        List<Double> sinceOnset = new ArrayList<>();
        FaultKind own = FaultKind.of(
                MINE, "own", (injection, reading) -> sinceOnset.add(reading.sinceOnsetS(injection.fault())));
        Simulator simulation = Simulator.builder()
                .durationS(150)
                .instrument(MINE, payload -> new EmptyCamera(new Sampling(50, 0)))
                .fault(FaultKind.outage(MINE).at(40).lasting(20))
                .fault(SystemFaults.CLOCK_JUMP.at(120).with("size_s", 2))
                .fault(own.at(90))
                .build();
        assertThat(packets(simulation).stream()
                        .filter(packet -> packet.is(RefractionPacket.LAYOUT))
                        .map(packet -> packet.timeS() - simulation.startS()))
                .containsExactly(0.0, 100.0, 152.0);
        assertThat(sinceOnset).containsExactly(10.0, 60.0);
    }

    @Test
    void aBadValueIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulator.builder().durationS(Double.NaN))
                .withMessageContaining("durationS");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GradiometerFaults.SPIKE.at(0).with("probability", 2))
                .withMessageContaining("probability");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Simulator.builder().fault(RefractionFaults.OUTAGE.at(0)).build())
                .withMessageContaining("no instrument");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulator.builder()
                        .orbit(new PVCoordinates(new Vector3D(6678, 0, 0), new Vector3D(0, 7.7, 0)))
                        .build())
                .withMessageContaining("m and m/s");
    }

    private static List<Packet> packets(Simulator simulation) {
        return simulation.sensors().collectUntil(simulation.endS());
    }

    private record EmptyCamera(Sampling sampling) implements Instrument {
        @Override
        public boolean measure(Pose pose, Packet packet) {
            packet.begin(RefractionPacket.LAYOUT, pose.timeS());
            return true;
        }
    }
}
