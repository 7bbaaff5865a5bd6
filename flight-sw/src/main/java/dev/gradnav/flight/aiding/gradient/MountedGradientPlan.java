package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.filter.Parameter;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.upload.AttitudeSettings;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The {@link GradientPlan}, with what the {@link AttitudeSettings} add to it. */
public final class MountedGradientPlan implements AidingPlan {
    private final GradientPlan plan = new GradientPlan();

    @Override
    public String name() {
        return plan.name();
    }

    /**
     * On a body that turns, the tracker's misalignment does not cancel in a difference. It is estimated, since the
     * monitors would take what a considered one leaves for an error of the orbit.
     */
    @Override
    public void declare(Upload upload, StateList states) {
        plan.declare(upload, states);
        CommonModeLeak.declare(upload, states);
        double sigmaRad = upload.errors().trackerAlignmentRad();
        if (upload.filter().kind() == FilterKind.DIFFERENCED
                && AttitudeSettings.of(upload).turns()
                && sigmaRad > 0) {
            states.add(DifferencedGradient.MISALIGNMENT, Collections.nCopies(3, Parameter.constant(sigmaRad)));
        }
    }

    @Override
    public AidingSource start(AidingContext context) {
        return plan.start(context);
    }

    /** The rehearsed gradiometer has the inertial axes, so the tracker's attitude is its mounting. */
    @Override
    public Rehearsal rehearsal(Upload upload) {
        Rehearsal aligned = plan.rehearsal(upload);
        List<Double> mounting = AttitudeSettings.of(upload).trackerMounting();
        return (state, frame, sink) -> aligned.sense(state, frame, packet -> {
            if (packet.is(AttitudePacket.LAYOUT)) {
                IntStream.range(0, mounting.size())
                        .forEach(i -> packet.set(AttitudePacket.QUATERNION, i, mounting.get(i)));
                packet.seal(frame);
            }
            sink.accept(packet);
        });
    }
}
