package dev.gradnav.flight.aiding.gnss;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.gnss.GnssPacket;
import dev.gradnav.flight.upload.Upload;
import java.util.Collections;

/** GNSS fixes. Either filter carries their correlated error, on the three Earth-fixed axes. */
public final class GnssPlan implements AidingPlan {
    @Override
    public String name() {
        return GnssSettings.NAME;
    }

    @Override
    public boolean isFlown(Upload upload) {
        return upload.aiding().containsKey(name());
    }

    @Override
    public boolean canBeSpoofed() {
        return true;
    }

    @Override
    public void declare(Upload upload, StateList states) {
        GnssSettings settings = GnssSettings.of(upload);
        if (settings.correlatedM() > 0) {
            states.add(
                    name(),
                    Collections.nCopies(3, Parameter.gaussMarkov(settings.correlatedM(), settings.correlationS())));
        }
    }

    @Override
    public AidingSource start(AidingContext context) {
        return new GnssSource(context, GnssSettings.of(context.upload()));
    }

    @Override
    public Rehearsal rehearsal(Upload upload) {
        Matrix3 toFixed = new Matrix3();
        Vector3 fixed = new Vector3();
        Packet packet = new Packet();
        return (state, frame, sink) -> {
            upload.rotation().inertialToFixed(state.timeS(), toFixed).apply(state.position(), fixed);
            packet.begin(GnssPacket.LAYOUT, state.timeS());
            for (int axis = 0; axis < 3; axis++) {
                packet.set(GnssPacket.POSITION, axis, fixed.get(axis));
            }
            sink.accept(packet.seal(frame));
        };
    }
}
