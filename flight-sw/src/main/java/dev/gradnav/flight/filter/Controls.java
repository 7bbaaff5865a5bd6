package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import java.util.List;
import java.util.Set;

/** The operator's accept, inhibit or force setting for each type of measurement. */
public final class Controls {
    private static final List<Control> CONTROLS = List.of(Control.values());

    private final byte[] settings = new byte[MeasurementType.values().length];

    /** Accepts the given types and inhibits the others. */
    public Controls(Set<MeasurementType> accepted) {
        for (MeasurementType type : MeasurementType.values()) {
            settings[type.ordinal()] = (byte) (accepted.contains(type) ? Control.ACCEPT : Control.INHIBIT).ordinal();
        }
    }

    public Control of(MeasurementType type) {
        return CONTROLS.get(settings[type.ordinal()]);
    }

    /** Obeys a {@link ControlPacket}. */
    public void obey(Packet command) {
        settings[command.getInt(ControlPacket.TYPE)] = (byte) command.getInt(ControlPacket.CONTROL);
    }

    public void transfer(StateImage image) {
        for (int i = 0; i < settings.length; i++) {
            settings[i] = (byte) image.integer(settings[i]);
        }
    }
}
