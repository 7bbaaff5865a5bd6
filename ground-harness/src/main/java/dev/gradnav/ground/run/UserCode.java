package dev.gradnav.ground.run;

import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.navigator.Navigator;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.setup.AttitudeSetup;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.PacketSource;
import dev.gradnav.sim.instrument.SensorSuite;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a user's program adds to a scenario.
 *
 * @param faults each takes a packet and the seconds since the start, and returns whether to send it
 */
public record UserCode(
        List<AidingPlan> aiding,
        List<BiFunction<Mission, Noise, Instrument>> instruments,
        List<BiPredicate<Packet, Double>> faults,
        Optional<Navigator.Factory> navigator) {
    public static final UserCode NONE = new UserCode(List.of(), List.of(), List.of(), Optional.empty());

    /** Its role among the data that a run used. */
    static final String ROLE = "user_code";

    private static final int TRACE_LINES = 6;

    public UserCode withAiding(AidingPlan plan) {
        return new UserCode(plus(aiding, plan), instruments, faults, navigator);
    }

    public UserCode withInstrument(BiFunction<Mission, Noise, Instrument> instrument) {
        return new UserCode(aiding, plus(instruments, instrument), faults, navigator);
    }

    public UserCode withFault(BiPredicate<Packet, Double> fault) {
        return new UserCode(aiding, instruments, plus(faults, fault), navigator);
    }

    public UserCode withNavigator(Navigator.Factory factory) {
        return new UserCode(aiding, instruments, faults, Optional.of(factory));
    }

    UserCode withoutFaults() {
        return new UserCode(aiding, instruments, List.of(), navigator);
    }

    /** Lists it among the data used, if there is any, so that the summary, the report and the recording name it. */
    void declare(Inputs inputs) {
        List<String> parts = new ArrayList<>();
        aiding.forEach(plan -> parts.add("the aiding source " + plan.name()));
        count(parts, instruments.size(), "an instrument", "instruments");
        count(parts, faults.size(), "a fault", "faults");
        navigator.ifPresent(factory -> parts.add("a navigator"));
        if (!parts.isEmpty()) {
            inputs.use(ROLE, String.join(", ", parts), List.of());
        }
    }

    /** New options, with the user's flight code in them. The operator is told of the first exception in a frame. */
    FlightOptions options(Operator operator) {
        FlightOptions options = new FlightOptions();
        if (!aiding.isEmpty() || navigator.isPresent()) {
            AtomicBoolean told = new AtomicBoolean();
            options.failures(cause -> {
                if (!told.getAndSet(true)) {
                    operator.note("The navigator threw " + cause
                            + Stream.of(cause.getStackTrace())
                                    .limit(TRACE_LINES)
                                    .map(line -> "\n    at " + line)
                                    .collect(Collectors.joining()));
                }
            });
        }
        aiding.forEach(options::aiding);
        navigator.ifPresent(options::navigator);
        return options;
    }

    /** A scenario's sensors with the user's instruments beside them, and then the user's faults on them all. */
    PacketSource sensors(PacketSource own, Inputs inputs, Mission mission) {
        PacketSource source = instruments.isEmpty() ? own : new MergedSources(own, suite(inputs, mission));
        for (BiPredicate<Packet, Double> fault : faults) {
            source = new PacketFilter(source, mission.startS(), fault);
        }
        return source;
    }

    /** The seed gives this spacecraft the same attitude as the one that carries the scenario's sensors. */
    private PacketSource suite(Inputs inputs, Mission mission) {
        Payload payload = new AttitudeSetup(inputs).emptyPayload(mission, List.of());
        return new SensorSuite(
                payload.spacecraft(),
                mission.startS(),
                instruments.stream()
                        .map(make -> make.apply(mission, payload.noise()))
                        .toList());
    }

    private static void count(List<String> parts, int count, String one, String many) {
        if (count > 0) {
            parts.add(count == 1 ? one : count + " " + many);
        }
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
