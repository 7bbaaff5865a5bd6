package dev.gradnav.sim.injection;

import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.instrument.SensorSuite;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects the instruments of one run, gives them what they are built from, and puts the run's faults into each. */
public final class Payload {
    private final Mission mission;
    private final Spacecraft spacecraft;
    private final Noise noise;
    private final List<Fault> faults;
    private final FaultInjector injector;
    private Timekeeping timekeeping = Timekeeping.PERFECT;
    private final List<Instrument> instruments = new ArrayList<>();
    private final List<FaultTarget> targets = new ArrayList<>();

    public Payload(Mission mission, Spacecraft spacecraft, Noise noise, List<Fault> faults) {
        this.mission = mission;
        this.spacecraft = spacecraft;
        this.noise = noise;
        this.faults = List.copyOf(faults);
        injector = new FaultInjector(faults, noise, mission.startS());
    }

    public Mission mission() {
        return mission;
    }

    public Spacecraft spacecraft() {
        return spacecraft;
    }

    public Noise noise() {
        return noise;
    }

    public List<Fault> faults() {
        return faults;
    }

    /**
     * Adds an instrument, with its target's faults and the clock's. Those that read at one time do so in this order.
     */
    public void add(FaultTarget target, Instrument instrument) {
        Instrument faulty = injector.into(instrument, target, Collections.frequency(targets, target), spacecraft);
        instruments.add(timekeeping.applyTo(faulty, target, mission, spacecraft));
        targets.add(target);
    }

    /** Gives the instruments that are added from now on a real clock and their latencies. */
    public void setTimekeeping(Timekeeping value) {
        timekeeping = value;
    }

    /** What the instruments send. */
    public PacketSource packets() {
        return new SensorSuite(spacecraft, mission.startS(), instruments);
    }

    /** Packets as they reach flight software with this frame period: after the link's faults, and with its own. */
    public PacketSource overLink(PacketSource packets, double framePeriodS) {
        return injector.into(packets, framePeriodS);
    }
}
