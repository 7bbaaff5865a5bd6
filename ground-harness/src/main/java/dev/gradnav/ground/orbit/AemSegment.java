package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.XmlRecords;
import dev.gradnav.sim.truth.AttitudeTable;
import dev.gradnav.sim.truth.Mounting;
import dev.gradnav.sim.truth.Spacecraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** One segment of an {@link Aem}: what its metadata say of its numbers, and the attitudes that they make. */
final class AemSegment {
    private static final List<String> METADATA = List.of(
            "OBJECT_NAME",
            "OBJECT_ID",
            "CENTER_NAME",
            "REF_FRAME_A",
            "REF_FRAME_B",
            "ATTITUDE_DIR",
            "TIME_SYSTEM",
            "START_TIME",
            "USEABLE_START_TIME",
            "USEABLE_STOP_TIME",
            "STOP_TIME",
            "ATTITUDE_TYPE",
            "QUATERNION_TYPE",
            "EULER_ROT_SEQ",
            "RATE_FRAME",
            "ANGVEL_FRAME",
            "INTERPOLATION_METHOD",
            "INTERPOLATION_DEGREE");

    /** The numbers in a line of each type. */
    private static final Map<String, Integer> TYPES = new TreeMap<>(Map.of(
            "QUATERNION",
            4,
            "QUATERNION/DERIVATIVE",
            8,
            "QUATERNION/RATE",
            7,
            "QUATERNION/ANGVEL",
            7,
            "EULER_ANGLE",
            3,
            "EULER_ANGLE/RATE",
            6,
            "EULER_ANGLE/DERIVATIVE",
            6,
            "EULER_ANGLE/ANGVEL",
            6));

    private static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
    private static final double UNIT_TOLERANCE = 2e-3;

    /** Samples that are further apart than this do not say how the body got from one to the other. */
    private static final double LONGEST_STEP_DEG = 90;

    private final OrbitSource source;
    private final CcsdsBlock metadata;
    private final TimeScale scale;
    private final String type;
    private final Frame frame;
    private final boolean scalarFirst;

    /** The axes of the Euler angles as x, y and z. Empty for quaternions. */
    private final String sequence;

    /** Whether the file's rotations turn the body's axes into the outer frame's, and not the other way. */
    private final boolean fromBody;

    private final List<AttitudeTable.Knot> knots = new ArrayList<>();
    private long lastLine;

    /** In a text of version 1, only QUATERNION_TYPE says where the scalar is. */
    AemSegment(OrbitSource source, CcsdsBlock metadata, boolean firstVersion) {
        this.source = source;
        this.metadata = metadata;
        metadata.requireOnly(METADATA);
        scale = source.timeScale(metadata.oneOf(
                "TIME_SYSTEM",
                Stream.of(TimeSystem.values()).map(TimeSystem::name).toList()));
        type = metadata.oneOf("ATTITUDE_TYPE", List.copyOf(TYPES.keySet()));
        boolean euler = type.startsWith("EULER");
        sequence = euler ? sequence(metadata) : "";
        scalarFirst = !euler
                && (firstVersion || metadata.has("QUATERNION_TYPE"))
                && metadata.oneOf("QUATERNION_TYPE", List.of("FIRST", "LAST")).equals("FIRST");
        boolean backwards = (firstVersion || metadata.has("ATTITUDE_DIR"))
                && metadata.oneOf("ATTITUDE_DIR", List.of("A2B", "B2A")).equals("B2A");
        boolean bodyIsA = isBody(metadata.text("REF_FRAME_A"));
        if (!bodyIsA && !isBody(metadata.text("REF_FRAME_B"))) {
            throw metadata.error("REF_FRAME_B", "but this or REF_FRAME_A must be the body's frame, such as SC_BODY_1");
        }
        String outer = bodyIsA ? "REF_FRAME_B" : "REF_FRAME_A";
        OrbitFrame named = OrbitFrame.labelled(metadata.text(outer))
                .filter(known -> known.suits(source.world().body()))
                .orElseThrow(() -> metadata.error(
                        outer, "but must be ICRF, EME2000 or, at the Earth, any of " + List.of(OrbitFrame.values())));
        frame = named.in(source.world());
        if (named.assumption(source.world()).isPresent()) {
            source.assume("Earth-fixed attitudes are turned into GCRF with no Earth orientation data, which "
                    + "can turn real ones by up to 15 arcseconds; give --data");
        }
        fromBody = bodyIsA != backwards;
    }

    /** The satellite and the frame of its body. */
    String object() {
        return metadata.text("OBJECT_ID") + " "
                + metadata.text(isBody(metadata.text("REF_FRAME_A")) ? "REF_FRAME_A" : "REF_FRAME_B");
    }

    void addLine(long line, List<String> cells) {
        int numbers = Objects.requireNonNull(TYPES.get(type));
        if (cells.size() != 1 + numbers) {
            throw source.error(
                    line,
                    "has " + cells.size() + " fields, but " + type + " takes a date and " + numbers
                            + " numbers; correct it, or check that the file is whole");
        }
        List<String> values = sequence.isEmpty() && !scalarFirst
                ? List.of(cells.get(4), cells.get(1), cells.get(2), cells.get(3))
                : cells.subList(1, sequence.isEmpty() ? 5 : 4);
        add(line, cells.get(0), values);
    }

    void addElement(XmlRecords.Entry entry) {
        Stream<String> names = sequence.isEmpty()
                ? Stream.of("QC", "Q1", "Q2", "Q3")
                : Stream.of(1, 2, 3).map(number -> "ANGLE_" + number + "|rotationAngles/rotation" + number);
        add(
                entry.line(),
                child(entry, "EPOCH"),
                names.map(name -> child(entry, name)).toList());
    }

    AttitudeTable.Arc arc() {
        if (knots.size() < AttitudeTable.LEAST_SAMPLES) {
            throw metadata.error(
                    "START_TIME",
                    "but its segment has fewer than " + AttitudeTable.LEAST_SAMPLES + " attitudes; give more");
        }
        double fromS = Math.max(knots.get(0).timeS(), bound("START_TIME"));
        double toS = Math.min(knots.get(knots.size() - 1).timeS(), bound("STOP_TIME"));
        if (fromS > toS) {
            throw source.error(
                    lastLine, "this segment's attitudes lie outside its START_TIME and STOP_TIME; correct them");
        }
        return new AttitudeTable.Arc(fromS, toS, List.copyOf(knots));
    }

    private double bound(String keyword) {
        return source.world()
                .gpsSeconds(metadata.date(metadata.has("USEABLE_" + keyword) ? "USEABLE_" + keyword : keyword, scale));
    }

    /** Takes a quaternion with its scalar first, or three angles. */
    private void add(long line, String epoch, List<String> texts) {
        AbsoluteDate date = source.date("the epoch", epoch, scale, line);
        List<Double> values = texts.stream()
                .map(text -> Decimals.parse(text)
                        .orElseThrow(() -> source.error(line, "'" + text + "' is not a number; correct it")))
                .toList();
        // Axes that are turned by a rotation have their vectors taken back to the first axes by that same rotation.
        Rotation turn = sequence.isEmpty() ? quaternion(line, values) : angles(values);
        Rotation attitude = frame.getStaticTransformTo(source.world().inertial(), date)
                .getRotation()
                .applyTo(fromBody ? turn.revert() : turn);
        double timeS = source.world().gpsSeconds(date);
        if (!knots.isEmpty()) {
            AttitudeTable.Knot last = knots.get(knots.size() - 1);
            if (timeS <= last.timeS()) {
                throw source.error(line, "is not later than the attitude before it; sort them, and remove repeats");
            }
            double stepDeg = Math.toDegrees(Rotation.distance(last.attitude(), attitude));
            if (stepDeg > LONGEST_STEP_DEG) {
                throw source.error(
                        line,
                        "is " + Decimals.fixed(stepDeg, 0)
                                + " deg from the attitude before it, which is too far to interpolate; "
                                + "give more attitudes, or begin a new segment");
            }
        }
        knots.add(new AttitudeTable.Knot(timeS, attitude));
        lastLine = line;
    }

    private Rotation quaternion(long line, List<Double> q) {
        double length = Math.sqrt(q.stream().mapToDouble(part -> part * part).sum());
        if (!(Math.abs(length - 1) < UNIT_TOLERANCE)) {
            throw source.error(line, "its quaternion is not of unit length; correct it, or check ATTITUDE_TYPE");
        }
        return Mounting.rotation(q);
    }

    /** Each turn is about an axis that the turns before it have moved. */
    private Rotation angles(List<Double> anglesDeg) {
        Rotation turn = Rotation.IDENTITY;
        for (int i = 0; i < anglesDeg.size(); i++) {
            turn = Spacecraft.turned(
                    turn, AXES.get(sequence.charAt(i) - 'X').scalarMultiply(Math.toRadians(anglesDeg.get(i))));
        }
        return turn;
    }

    private static String sequence(CcsdsBlock metadata) {
        String axes = metadata.text("EULER_ROT_SEQ")
                .toUpperCase(Locale.ROOT)
                .replace('1', 'X')
                .replace('2', 'Y')
                .replace('3', 'Z');
        if (!axes.matches("([XYZ])(?!\\1)([XYZ])(?!\\2)[XYZ]")) {
            throw metadata.error("EULER_ROT_SEQ", "but must be three axes, such as 312 or ZXY");
        }
        return axes;
    }

    private static boolean isBody(String label) {
        return label.toUpperCase(Locale.ROOT).startsWith("SC_BODY");
    }

    /** The text of the element that has one of some names, which bars part, at any depth. */
    private static String child(XmlRecords.Entry entry, String names) {
        return Stream.of(names.split("\\|", -1))
                .flatMap(name -> entry.texts().entrySet().stream()
                        .filter(text -> text.getKey().endsWith("/" + name)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> entry.error(
                        "the attitudeState has no " + names.replace("|", " or ") + "; add it, or check ATTITUDE_TYPE"));
    }
}
