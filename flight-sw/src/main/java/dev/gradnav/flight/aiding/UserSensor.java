package dev.gradnav.flight.aiding;

import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.UserPacket;
import dev.gradnav.flight.upload.AidingSettings;
import dev.gradnav.flight.upload.Upload;
import java.util.List;
import java.util.stream.Stream;

/**
 * The short way to plug in a sensor: its readings come as {@link UserPacket}s, and one function says what they measure.
 * Immutable.
 *
 * @param number the sensor's number in its packets
 * @param channels the scalar measurements in one reading
 * @param parameters of its own, such as a bias, for the filter to estimate
 */
public record UserSensor(String name, int number, double periodS, int channels, List<Parameter> parameters, Model model)
        implements AidingPlan {
    /** What a reading measures. */
    @FunctionalInterface
    public interface Model {
        /** Offers each scalar measurement in a reading. It must keep no state, since many flights may share it. */
        void measure(Packet reading, Measurement out);
    }

    public UserSensor {
        parameters = List.copyOf(parameters);
        AidingSettings.requireName(name);
        if (number < 0 || number > 255 || !(periodS > 0) || channels < 1) {
            throw new IllegalArgumentException(name + " needs a number from 0 to 255, a positive period and a channel");
        }
    }

    /** A sensor with one measurement in each reading, and no parameter. */
    public static UserSensor of(String name, int number, double periodS, Model model) {
        return new UserSensor(name, number, periodS, 1, List.of(), model);
    }

    public UserSensor withChannels(int count) {
        return new UserSensor(name, number, periodS, count, parameters, model);
    }

    /** With one more parameter, which {@link Measurement#byParameter} knows by its place. */
    public UserSensor withParameter(Parameter parameter) {
        return new UserSensor(
                name,
                number,
                periodS,
                channels,
                Stream.concat(parameters.stream(), Stream.of(parameter)).toList(),
                model);
    }

    @Override
    public void declare(Upload upload, StateList states) {
        states.add(name, parameters);
    }

    @Override
    public AidingSource start(AidingContext context) {
        return new SampledSource(
                context, new SampledSource.Sensor(name, MeasurementType.USER, Subject.USER, periodS, channels)) {
            @Override
            public boolean takes(Packet packet) {
                return packet.is(UserPacket.LAYOUT) && packet.getInt(UserPacket.SENSOR) == number;
            }

            @Override
            protected void measure(Packet packet, Measurement out) {
                model.measure(packet, out);
            }
        };
    }
}
