package example;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.model.BodyRotation;
import dev.gradnav.flight.packet.Solution;
import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.sim.instrument.PacketSource;
import java.util.ArrayList;
import java.util.List;

/** Embeds the navigator: build it from an upload, hand it packets, step its frames, and take its solutions. */
public interface EmbeddedNavigator {
    static List<Solution> fly(GravityModel gravity, FirstGuess guess, PacketSource sensors, FlightOptions options) {
        Upload upload = Upload.builder(gravity, guess)
                .rotation(BodyRotation.uniform(7.292115146707e-5, guess.timeS()))
                .durationS(10_800)
                .gradientNoiseE(0.01)
                .periodicErrorE(0)
                .gradientBiasE(0.01)
                .gradientDriftEPerH(0)
                .kaula(0)
                .build();
        List<Solution> solutions = new ArrayList<>();
        // Closing waits until the last solution has been delivered.
        try (FlightSoftware software = new FlightSoftware(upload, options.solutions(solutions::add))) {
            for (long frame = 0; frame <= upload.schedule().lastFrame(); frame++) {
                sensors.emitUntil(upload.schedule().timeOf(frame), software);
                software.step(frame);
            }
        }
        return solutions;
    }
}
