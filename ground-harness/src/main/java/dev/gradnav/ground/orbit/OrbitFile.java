package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.InputFile;
import dev.gradnav.ground.format.OemWriter;
import dev.gradnav.sim.environment.EarthRotation;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Trajectory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A user's ephemeris, read and checked, as a trajectory in inertial axes. See docs/orbit-files.md. Immutable. */
public final class OrbitFile {
    /** A span of GPS time in which a file has too few samples. */
    public record Gap(double fromS, double toS) {}

    private final InterpolatedOrbit orbit;
    private final List<String> assumptions;
    private final boolean earthFixed;

    private OrbitFile(OrbitSource source) {
        orbit = new InterpolatedOrbit(segments(source), source);
        assumptions = source.assumptions();
        earthFixed = source.frames().stream().anyMatch(OrbitFrame::turnsWithEarth);
    }

    public static OrbitFile read(Path file, OrbitOptions options, World world) {
        return new OrbitFile(new OrbitSource(file, world, options));
    }

    /**
     * A file's own samples in inertial axes, as they are: an estimate need not move like an orbit, so none is checked
     * for that. A velocity that the file lacks is zero.
     */
    public static List<Trajectory.Knot> samples(
            Path file, OrbitOptions options, World world, Consumer<String> assumptions) {
        OrbitSource source = new OrbitSource(file, world, options);
        List<Trajectory.Knot> samples = segments(source).stream()
                .flatMap(segment -> segment.samples().stream()
                        .filter(sample -> sample.date().isBetweenOrEqualTo(segment.from(), segment.to()))
                        .map(sample -> Stretch.inertial(sample, segment.frame(), source)))
                .toList();
        source.assumptions().forEach(assumptions);
        return samples;
    }

    /** How the Earth turned, by the comment that {@link OemWriter} puts in a file's first lines. */
    public static EarthRotation statedRotation(Path file) {
        return InputFile.beginning(file).contains(OemWriter.UNIFORM) ? EarthRotation.UNIFORM : EarthRotation.IERS;
    }

    public Trajectory trajectory() {
        return orbit.trajectory();
    }

    /** What the file left open, and what was taken for it, for the user to be told. */
    public List<String> assumptions() {
        return assumptions;
    }

    public boolean isEarthFixed() {
        return earthFixed;
    }

    /** The first gap that reaches into a span of GPS time. */
    public Optional<Gap> gapWithin(double fromS, double toS) {
        return orbit.gapWithin(fromS, toS);
    }

    /** The likely error of the interpolation, and the burns and jumps, over a span of GPS time. Gaps do not count. */
    public Interpolation over(double fromS, double toS) {
        return orbit.over(fromS, toS);
    }

    private static List<Segment> segments(OrbitSource source) {
        Path file = source.file();
        boolean xml = InputFile.isXml(file);
        String text = xml ? "" : InputFile.text(file, OrbitSource.MAX_MEGABYTES);
        OrbitFormat format = xml ? OrbitFormat.of(file) : OrbitFormat.of(text);
        List<Segment> segments =
                switch (format) {
                    case OEM -> xml ? Oem.fromXml(source) : Oem.fromKvn(source, text);
                    case SP3 -> List.of(Sp3.read(source, text));
                    case GOCE -> List.of(GoceOrbit.read(source));
                    case CSV -> List.of(OrbitCsv.read(source, text));
                    case OPM -> throw source.error("is an OPM, which holds one state; give an ephemeris");
                    case OTHER_XML ->
                        throw source.error("is XML with no state of a CCSDS OEM or of SST_PSO_2; give an ephemeris");
                };
        if (format != OrbitFormat.SP3) {
            LastNumber.requireWhole(source, text);
        }
        return segments;
    }
}
