package dev.gradnav.ground.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.SensorSetup;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.injection.FaultInjector;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.truth.Mission;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Simulated sensors that take new faults in flight. For each one it builds the sensors of the scenario with that fault
 * in it, runs them up to the fault's time, and changes over there. So the saved scenario flies the same run again.
 */
public final class InjectableSensors implements PacketSource {
    /**
     * The first try allows this much wall time for building the sensors. Each further one allows twice what it took.
     */
    private static final double FIRST_LEAD_S = 0.2;

    private static final int MAX_TRIES = 5;

    /** A scenario, and its true orbit. */
    public record Setting(Inputs inputs, Mission mission) {}

    private final Schedule schedule;
    private final double pace;
    private final Object injecting = new Object();

    /** Each source by the time from which it is the one to read. */
    private final NavigableMap<Double, PacketSource> sources = new TreeMap<>();

    private volatile Setting setting;
    private double emittedS;
    private boolean finished;

    /** The pace is zero for lockstep, in which the simulator waits while a fault is injected. */
    public InjectableSensors(Setting setting, PacketSource sensors, Schedule schedule, double pace) {
        this.setting = setting;
        this.schedule = schedule;
        this.pace = pace;
        emittedS = schedule.startS();
        sources.put(emittedS, sensors);
    }

    @Override
    public synchronized double nextTimeS() {
        return current().nextTimeS();
    }

    @Override
    public synchronized void emitUntil(double untilS, PacketSink sink) {
        for (double timeS = nextTimeS(); timeS <= untilS; timeS = nextTimeS()) {
            current().emitUntil(timeS, sink);
        }
        emittedS = Math.max(emittedS, untilS);
    }

    /** Takes no more faults, and returns the scenario with all that it took. */
    public synchronized Setting finish() {
        finished = true;
        return setting;
    }

    /** Injects a fault as soon as it can. It is given as in a scenario, but without its time. */
    public Setting inject(ObjectNode fault) {
        if (fault.has("at_s")) {
            throw new InputException("a fault from the page starts at once; leave at_s out");
        }
        synchronized (injecting) {
            if (pace == 0) {
                synchronized (this) {
                    return attempt(fault, 0).orElseThrow();
                }
            }
            double leadS = FIRST_LEAD_S;
            for (int tries = 0; tries < MAX_TRIES; tries++) {
                long began = System.nanoTime();
                Optional<Setting> injected = attempt(fault, leadS * pace);
                if (injected.isPresent()) {
                    return injected.get();
                }
                leadS = 2 * Math.max(leadS, (double) (System.nanoTime() - began) / 1e9);
            }
            throw new InputException(
                    "the flight is too fast for this fault to catch up with; fly it at a lower --pace");
        }
    }

    /** Empty if the flight passed the fault's time before its sensors were ready. */
    private Optional<Setting> attempt(ObjectNode fault, double leadS) {
        long frame = schedule.frameAtOrAfter(settledS() + leadS + CucTime.RESOLUTION_S);
        if (frame >= schedule.lastFrame()) {
            throw new InputException("the run is over, or too near its end for a fault");
        }
        List<Fault> added = new ScenarioReader(
                        "the fault", "faults: [" + fault.put("at_s", frame * schedule.periodS()) + "]")
                .scenario()
                .get(Keys.FAULTS);
        Inputs inputs = setting.inputs()
                .withFaults(Stream.concat(setting.inputs().scenario().get(Keys.FAULTS).stream(), added.stream())
                        .toList());
        Mission mission = FaultInjector.disturbances(added).isEmpty()
                ? setting.mission()
                : new TruthSetup(inputs).mission(inputs.scenario().get(Keys.DURATION), seconds -> {});
        PacketSource sensors = new SensorSetup(inputs).sensors(mission);
        sensors.emitUntil(Math.nextDown(schedule.timeOf(frame)), packet -> {});
        synchronized (this) {
            if (settledS() >= schedule.timeOf(frame)) {
                return Optional.empty();
            }
            sources.put(schedule.timeOf(frame), sensors);
            setting = new Setting(inputs, mission);
            return Optional.of(setting);
        }
    }

    /** The time up to which the packets can no longer change. */
    private synchronized double settledS() {
        return finished ? schedule.timeOf(schedule.lastFrame()) : Math.max(emittedS, sources.lastKey());
    }

    private PacketSource current() {
        for (Double nextS = sources.higherKey(sources.firstKey());
                nextS != null && sources.firstEntry().getValue().nextTimeS() >= nextS;
                nextS = sources.higherKey(nextS)) {
            sources.pollFirstEntry();
        }
        return sources.firstEntry().getValue();
    }
}
