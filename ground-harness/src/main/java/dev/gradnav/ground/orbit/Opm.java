package dev.gradnav.ground.orbit;

import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.XmlRecords;
import dev.gradnav.sim.environment.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.orekit.utils.PVCoordinates;

/**
 * The state in a CCSDS Orbit Parameter Message, as KVN or XML. Its elements and its spacecraft are not used.
 *
 * @param timeS its epoch, to the nearest GPS time that a packet can state
 * @param state in inertial axes at that time
 */
public record Opm(double timeS, PVCoordinates state, Optional<Sigmas> sigmas, List<String> assumptions) {
    /** The roots of the traces of its covariance. They bound the sigma on any axis, whatever the covariance's frame. */
    public record Sigmas(double positionM, double velocityMS) {}

    private static final String MANOEUVRE = "MAN_";
    /** The one keyword that changes the state and may be left out, so that its misspelling would pass unseen. */
    private static final Pattern LIKE_FRAME_EPOCH = Pattern.compile("(?!USER_DEFINED).*(REF_|FRAME|EPOC).*");

    public static Opm read(Path file, OrbitOptions options, World world) {
        OrbitSource source = new OrbitSource(file, world, options);
        if (OrbitFormat.of(file) != OrbitFormat.OPM) {
            throw source.error("is not a CCSDS OPM; give one, or give the state by keys");
        }
        CcsdsBlock block = new CcsdsBlock(source, 1);
        if (InputFile.isXml(file) ? readXml(source, block) : readKvn(source, block)) {
            source.assume("the manoeuvres in " + file.getFileName() + " are left out; only its state is used");
        }
        block.requireNoOther(LIKE_FRAME_EPOCH, List.of("REF_FRAME", "REF_FRAME_EPOCH", "COV_REF_FRAME", "EPOCH"));
        source.choose(Collections.singletonMap(block.text("OBJECT_ID"), block));
        Sample sample = block.sample(block.timeScale());
        Sample.Written velocity = sample.velocity();
        if (velocity == null) {
            throw source.error("has no velocity; add X_DOT, Y_DOT and Z_DOT");
        }
        double timeS = CucTime.round(world.gpsSeconds(sample.date()));
        PVCoordinates state = block.frame()
                .getKinematicTransformTo(world.inertial(), sample.date())
                .transformOnlyPV(new PVCoordinates(sample.position().value(), velocity.value()))
                .shiftedBy(world.date(timeS).durationFrom(sample.date()));
        Optional<Sigmas> sigmas = block.has("CX_X")
                ? Optional.of(new Sigmas(
                        Math.sqrt(block.trace(List.of("CX_X", "CY_Y", "CZ_Z"), "km**2")),
                        Math.sqrt(block.trace(List.of("CX_DOT_X_DOT", "CY_DOT_Y_DOT", "CZ_DOT_Z_DOT"), "km**2/s**2"))))
                : Optional.empty();
        return new Opm(timeS, state, sigmas, source.assumptions());
    }

    /** Fills the block, and says whether the message has manoeuvres. */
    private static boolean readKvn(OrbitSource source, CcsdsBlock block) {
        List<String> lines =
                InputFile.text(source.file(), 1).lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!CcsdsBlock.isComment(line) && !line.startsWith(MANOEUVRE) && !line.matches("META_(START|STOP)")) {
                block.add(i + 1L, line);
            }
        }
        return lines.stream().anyMatch(line -> line.startsWith(MANOEUVRE));
    }

    private static boolean readXml(OrbitSource source, CcsdsBlock block) {
        List<XmlRecords.Entry> manoeuvres = new ArrayList<>();
        XmlRecords.read(
                source.file(), Set.of("metadata", "stateVector", "covarianceMatrix", "maneuverParameters"), entry -> {
                    if (entry.name().equals("maneuverParameters")) {
                        manoeuvres.add(entry);
                    } else if (entry.within().contains("opm")) {
                        block.add(entry);
                    }
                });
        return !manoeuvres.isEmpty();
    }
}
