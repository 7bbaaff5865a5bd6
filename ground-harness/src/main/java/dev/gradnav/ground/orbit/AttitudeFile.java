package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.AttitudeTable;
import dev.gradnav.sim.truth.Pointing;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** The attitudes in a CCSDS Attitude Ephemeris Message, turned into GCRF. */
public final class AttitudeFile {
    private final Path file;
    private final World world;
    private final List<AttitudeTable.Arc> arcs;
    private final List<String> assumptions;
    private final Pointing pointing;

    private AttitudeFile(OrbitSource source, List<AttitudeTable.Arc> arcs) {
        file = source.file();
        world = source.world();
        this.arcs = arcs.stream()
                .sorted(Comparator.comparingDouble(AttitudeTable.Arc::fromS))
                .toList();
        assumptions = source.assumptions();
        pointing = new AttitudeTable(arcs);
    }

    /** Reads version 1 or 2, as KVN or XML. */
    public static AttitudeFile read(Path file, World world) {
        OrbitSource source = new OrbitSource(file, world, OrbitOptions.NONE);
        return new AttitudeFile(source, Aem.read(source));
    }

    public Pointing pointing() {
        return pointing;
    }

    public int samples() {
        return arcs.stream().mapToInt(arc -> arc.knots().size()).sum();
    }

    /** What was assumed in reading it. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** Refuses a span of GPS time that the segments do not cover. Each holds until the next begins. */
    public void requireSpan(double fromS, double toS, double toleranceS) {
        double coveredS = fromS;
        double resumesS = toS;
        for (AttitudeTable.Arc arc : arcs) {
            if (arc.fromS() > coveredS + toleranceS) {
                resumesS = Math.min(toS, arc.fromS());
                break;
            }
            coveredS = Math.max(Math.max(fromS, arc.fromS()), arc.toS());
        }
        if (coveredS < toS - toleranceS) {
            throw new InputException(
                    file,
                    "has no attitude from " + world.utc(coveredS) + " to " + world.utc(resumesS)
                            + ", which is within the run; change start and duration_s, or give a file that covers it");
        }
    }
}
