package dev.gradnav.ground.bench;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.sim.truth.Trajectory;
import java.util.List;
import org.orekit.utils.PVCoordinates;

/** The kinds of frame that cost most, each as a change to a scenario or to its packets. */
enum HardCase {
    AS_STATED("the scenario as it is"),
    FULL_EXPOSURES("every exposure with a star is filled to the most that a packet holds"),
    LATE_PACKETS("the packets come in batches, as late as the window allows"),
    RECOVERY("a state that is 20 km wrong is uploaded, a stage throws, and a bit flips"),
    STALL("the first frame after the computer has stood still for a third of the flight"),
    COLD_START("there is no first guess"),
    BURN("one burn is announced, and another is not"),
    CHECKPOINT("a checkpoint is taken in each frame");

    private static final double WRONG_M = 20e3;

    final String description;

    HardCase(String description) {
        this.description = description;
    }

    /** The scenario to simulate. */
    Scenario applyTo(Scenario scenario) {
        double thirdS = scenario.get(Keys.DURATION) / 3;
        String faults =
                switch (this) {
                    case AS_STATED, FULL_EXPOSURES, LATE_PACKETS, COLD_START, CHECKPOINT -> "";
                    case RECOVERY ->
                        "{target: flight, kind: stage_exception, at_s:"
                                + " %1$s}, {target: flight, kind: bit_flip, at_s: %2$s}";
                    case STALL -> "{target: flight, kind: stall, at_s: %1$s, for_s: %1$s}";
                    case BURN ->
                        scenario.states(Keys.ORBIT_FILE)
                                ? ""
                                : "{target: spacecraft, kind: maneuver, at_s: %2$s, delta_v_m_s: [0.5, 1, 0.5]}";
                };
        ScenarioReader reader = new ScenarioReader("the case", scenario.toStatedYaml());
        if (this != AS_STATED) {
            reader.set("faults=[" + faults.formatted(Decimals.fixed(thirdS, 3), Decimals.fixed(2 * thirdS, 3)) + "]");
        }
        if (this == BURN) {
            reader.set("burns=[{at_s: " + Decimals.fixed(thirdS, 3) + ", for_s: " + Decimals.fixed(thirdS / 10, 3)
                    + ", delta_v_m_s: [0, 1, 0]}]");
        }
        return (this == COLD_START ? reader.set(Keys.START_MODE, "cold", "the case") : reader).scenario();
    }

    /** Changes the packets of each frame, in place. */
    void applyTo(List<List<Packet>> frames, Schedule schedule, Trajectory truth) {
        if (this == FULL_EXPOSURES) {
            frames.stream()
                    .flatMap(List::stream)
                    .filter(packet -> packet.is(RefractionPacket.LAYOUT))
                    .forEach(HardCase::fill);
        } else if (this == LATE_PACKETS) {
            int batch = 1 + (int) (schedule.windowS() / schedule.periodS());
            for (int frame = 0; frame + 1 < frames.size(); frame++) {
                if ((frame + 1) % batch != 0) {
                    frames.get(frame + 1).addAll(0, frames.get(frame));
                    frames.get(frame).clear();
                }
            }
        } else if (this == RECOVERY) {
            int frame = frames.size() / 2;
            frames.get(frame).add(wrongState(schedule.timeOf(frame), truth));
        }
    }

    /** The further stars are copies under other numbers. */
    private static void fill(Packet exposure) {
        for (int seen = exposure.entries(); seen > 0 && exposure.entries() < RefractionPacket.MAX_STARS; ) {
            int entry = exposure.addEntry();
            for (Field field : RefractionPacket.LAYOUT.entryFields()) {
                for (int i = 0; i < field.count(); i++) {
                    exposure.set(entry, field, i, exposure.get(entry % seen, field, i));
                }
            }
            exposure.set(entry, RefractionPacket.STAR, 0, exposure.get(entry, RefractionPacket.STAR, 0) + 1e6 * entry);
        }
        exposure.seal(exposure.sequenceCount());
    }

    private static Packet wrongState(double timeS, Trajectory truth) {
        PVCoordinates state = truth.at(timeS);
        double[] position = state.getPosition()
                .add(WRONG_M, state.getVelocity().normalize())
                .toArray();
        Packet command = new Packet()
                .begin(StatePacket.LAYOUT, timeS)
                .set(StatePacket.POSITION_SIGMA, 10)
                .set(StatePacket.VELOCITY_SIGMA, 0.01);
        for (int axis = 0; axis < 3; axis++) {
            command.set(StatePacket.POSITION, axis, position[axis])
                    .set(StatePacket.VELOCITY, axis, state.getVelocity().toArray()[axis]);
        }
        return command.seal(0);
    }
}
