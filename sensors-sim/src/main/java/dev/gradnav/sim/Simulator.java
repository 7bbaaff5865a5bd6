package dev.gradnav.sim;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Trajectory;
import java.util.function.Supplier;

/**
 * A simulated flight round the Earth: its true orbit, and the packets of its sensors.
 *
 * <pre>{@code
 * Simulator simulation = Simulator.builder().durationS(7200).seed(3).build();
 * simulation.sensors().emitUntil(simulation.endS(), flightSoftware);
 * }</pre>
 */
public final class Simulator {
    private final Mission mission;
    private final GravityModel gravity;
    private final double durationS;
    private final Supplier<PacketSource> sensors;

    Simulator(Mission mission, GravityModel gravity, double durationS, Supplier<PacketSource> sensors) {
        this.mission = mission;
        this.gravity = gravity;
        this.durationS = durationS;
        this.sensors = sensors;
    }

    public static SimulatorBuilder builder() {
        return new SimulatorBuilder();
    }

    /** The true orbit, in inertial axes and by GPS time. */
    public Trajectory truth() {
        return mission.trajectory();
    }

    public Mission mission() {
        return mission;
    }

    /** The true gravity field. */
    public GravityModel gravity() {
        return gravity;
    }

    /** In GPS seconds. */
    public double startS() {
        return mission.startS();
    }

    /** In GPS seconds. The truth ends here, so ask the sensors for nothing later. */
    public double endS() {
        return startS() + durationS;
    }

    /** Fresh sensors, with their faults. Each call gives the same packets from the start. */
    public PacketSource sensors() {
        return sensors.get();
    }
}
