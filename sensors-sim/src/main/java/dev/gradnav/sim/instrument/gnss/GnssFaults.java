package dev.gradnav.sim.instrument.gnss;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.sim.fault.Fault;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.fault.FaultTarget;
import dev.gradnav.sim.fault.Injection;
import dev.gradnav.sim.fault.Parameter;
import dev.gradnav.sim.fault.Reading;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The faults of the {@link GnssReceiver}. */
public final class GnssFaults {
    public static final FaultTarget TARGET = new FaultTarget("gnss");

    private static final Parameter DIRECTION = Parameter.word(
            "direction", Stream.of(Direction.values()).map(Field::label).toArray(String[]::new));

    /** As under jamming. */
    public static final FaultKind OUTAGE = FaultKind.outage(TARGET);

    public static final FaultKind JUMP =
            FaultKind.of(TARGET, "jump", GnssFaults::jump, Parameter.signed("size_m", 1000, 1e7), DIRECTION);
    public static final FaultKind SPOOF =
            FaultKind.of(TARGET, "spoof", GnssFaults::spoof, Parameter.signed("rate_m_s", 0.1, 1000), DIRECTION);

    public static final List<FaultKind> KINDS = List.of(OUTAGE, JUMP, SPOOF);

    private GnssFaults() {}

    private static void jump(Injection injection, Reading reading) {
        move(injection.fault(), reading, injection.fault().number("size_m"));
    }

    private static void spoof(Injection injection, Reading reading) {
        move(injection.fault(), reading, injection.fault().number("rate_m_s") * reading.sinceOnsetS(injection.fault()));
    }

    private static void move(Fault fault, Reading reading, double byM) {
        Direction direction = Direction.valueOf(fault.word("direction").toUpperCase(Locale.ROOT));
        reading.instrument(GnssReceiver.class)
                .add(
                        reading.packet(),
                        reading.pose(),
                        direction.at(reading.pose()).scalarMultiply(byM));
    }
}
