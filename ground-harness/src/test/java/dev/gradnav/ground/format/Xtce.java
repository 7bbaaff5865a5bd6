package dev.gradnav.ground.format;

import dev.gradnav.flight.packet.AckPacket;
import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.Encoding;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.ground.report.Html;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the packet catalogue as an XTCE dictionary, with a space system for each telemetry packet. */
final class Xtce {
    private Xtce() {}

    static String dictionary() {
        String header = tag(
                "SequenceContainer name='telemetry' abstract='true'",
                tag(
                        "EntryList",
                        Stream.of("flags", "apid", "grouping", "count", "length", "gps_s", "fraction")
                                .map(Xtce::entry)));
        Map<String, Integer> bits = new TreeMap<>(
                Map.of("flags", 5, "apid", 11, "grouping", 2, "count", 14, "length", 16, "gps_s", 32, "fraction", 16));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Generated from the packet"
                + " layouts, by PacketManualTest. -->\n"
                + tag(
                        "SpaceSystem xmlns='http://www.omg.org/spec/XTCE/20180204' name='gradnav'",
                        tag(
                                "TelemetryMetaData",
                                tag(
                                        "ParameterTypeSet",
                                        bits.entrySet().stream()
                                                .map(one -> tag(
                                                        "IntegerParameterType name='" + one.getKey()
                                                                + "' signed='false'",
                                                        XtceUnits.of(one.getKey())
                                                                .map(Xtce::unit)
                                                                .orElse(""),
                                                        tag("IntegerDataEncoding sizeInBits='" + one.getValue()
                                                                + "'")))),
                                tag(
                                        "ParameterSet",
                                        bits.keySet().stream()
                                                .map(name -> tag("Parameter name='" + name + "' parameterTypeRef='"
                                                        + name + "'"))),
                                tag("ContainerSet", header)),
                        tag(
                                "CommandMetaData",
                                tag(
                                        "ArgumentTypeSet",
                                        of(Layout.Kind.COMMAND)
                                                .flatMap(layout -> arguments(layout)
                                                        .map(field -> type(
                                                                "Argument",
                                                                layout.name() + "_" + field.name(),
                                                                field)))),
                                tag("MetaCommandSet", of(Layout.Kind.COMMAND).map(Xtce::command))),
                        of(Layout.Kind.TELEMETRY).map(Xtce::telemetry).collect(Collectors.joining()));
    }

    private static String telemetry(Layout layout) {
        boolean repeats = layout.maxEntries() > 0;
        Stream<String> types = Stream.concat(layout.fields().stream(), layout.entryFields().stream())
                .map(field -> field.count() == 1
                        ? type("Parameter", field.name(), field)
                        : type("Parameter", field.name() + "_element", field)
                                + array(
                                        field.name(),
                                        field.name() + "_element",
                                        tag("FixedValue", "" + (field.count() - 1))));
        String entries = !repeats
                ? ""
                : tag(
                                "AggregateParameterType name='entry'",
                                tag(
                                        "MemberList",
                                        layout.entryFields().stream()
                                                .map(field -> tag("Member name='" + field.name() + "' typeRef='"
                                                        + field.name() + "'"))))
                        + array(
                                "entries",
                                "entry",
                                tag(
                                        "DynamicValue",
                                        tag("ParameterInstanceRef parameterRef='"
                                                + layout.entryCount().name() + "'"),
                                        tag("LinearAdjustment slope='1' intercept='-1'")));
        String parameters = layout.fields().stream()
                .map(field -> tag("Parameter name='" + field.name() + "' parameterTypeRef='" + field.name() + "'"
                        + described(field.description())))
                .collect(Collectors.joining());
        return tag(
                "SpaceSystem name='" + layout.name() + "'" + described(layout.description()),
                tag(
                        "TelemetryMetaData",
                        tag("ParameterTypeSet", Stream.concat(types, Stream.of(entries))),
                        tag(
                                "ParameterSet",
                                parameters,
                                repeats ? tag("Parameter name='entries' parameterTypeRef='entries'") : ""),
                        tag(
                                "ContainerSet",
                                container(
                                        layout.name(),
                                        Stream.concat(
                                                        layout.fields().stream().map(Field::name),
                                                        Stream.of("entries").filter(name -> repeats))
                                                .map(Xtce::entry),
                                        "/gradnav/telemetry",
                                        comparison("/gradnav/apid", "" + layout.apid())),
                                layout.equals(AckPacket.LAYOUT)
                                        ? of(Layout.Kind.COMMAND)
                                                .map(Xtce::accepted)
                                                .collect(Collectors.joining())
                                        : "")));
    }

    /** The acknowledgement that a command waits for. */
    private static String accepted(Layout command) {
        return container(
                command.name() + "_accepted",
                Stream.of(),
                "ack",
                comparison("command_apid", "" + command.apid()) + comparison("verdict", "accepted"));
    }

    /** The counter and the code are zeros, which serve on loopback. Yamcs appends the CRC. */
    private static String command(Layout layout) {
        Packet blank = new Packet().begin(layout, 0).seal(0);
        int signed = CommandFields.MAC.offset() + CommandFields.MAC_BYTES;
        boolean timed = layout.equals(StatePacket.LAYOUT);
        String head = timed
                ? fixed("header", blank, 0, 6)
                        + tag("ArgumentRefEntry argumentRef='gps_s'")
                        + fixed("unsigned", blank, 10, signed)
                : fixed("header", blank, 0, signed);
        String arguments = arguments(layout)
                .map(field -> tag("Argument name='" + field.name() + "' argumentTypeRef='" + layout.name() + "_"
                        + field.name() + "'" + described(field.description())))
                .collect(Collectors.joining());
        return tag(
                "MetaCommand name='" + layout.name() + "'" + described(layout.description()),
                arguments.isEmpty() ? "" : tag("ArgumentList", arguments),
                tag(
                        "CommandContainer name='" + layout.name() + "'",
                        tag(
                                "EntryList",
                                Stream.concat(
                                        Stream.of(head),
                                        arguments(layout)
                                                .skip(timed ? 1 : 0)
                                                .map(field ->
                                                        tag("ArgumentRefEntry argumentRef='" + field.name() + "'"))))),
                tag(
                        "VerifierSet",
                        tag(
                                "CompleteVerifier",
                                tag("ContainerRef containerRef='/gradnav/ack/" + layout.name() + "_accepted'"),
                                tag("CheckWindow timeToStopChecking='PT5S'"))));
    }

    /** A command's own fields, with each element of an array as an argument of its own. */
    private static Stream<Field> arguments(Layout layout) {
        Stream<Field> time = Stream.of(new Field(
                        "gps_s", Encoding.U32, 6, 1, 0, 0, List.of(), "The state's time, in whole GPS seconds"))
                .filter(field -> layout.equals(StatePacket.LAYOUT));
        return Stream.concat(
                time,
                layout.fields().stream()
                        .skip(2)
                        .flatMap(field -> IntStream.range(0, field.count())
                                .mapToObj(i -> new Field(
                                        field.name() + (field.count() == 1 ? "" : "_" + i),
                                        field.encoding(),
                                        0,
                                        1,
                                        0,
                                        0,
                                        field.codes(),
                                        field.description()))));
    }

    private static String type(String use, String name, Field field) {
        String size = " sizeInBits='" + 8 * field.encoding().bytes() + "'";
        String unit = XtceUnits.of(field).map(Xtce::unit).orElse("");
        if (field.encoding() == Encoding.F32 || field.encoding() == Encoding.F64) {
            return tag("Float" + use + "Type name='" + name + "'" + size, unit, tag("FloatDataEncoding" + size));
        }
        return field.codes().isEmpty()
                ? tag(
                        "Integer" + use + "Type name='" + name + "' signed='false'"
                                + (field.encoding() == Encoding.U64 ? size : ""),
                        unit,
                        tag("IntegerDataEncoding" + size))
                : tag(
                        "Enumerated" + use + "Type name='" + name + "'",
                        tag("IntegerDataEncoding" + size),
                        tag(
                                "EnumerationList",
                                IntStream.range(0, field.codes().size())
                                        .mapToObj(i -> tag("Enumeration value='" + i + "' label='"
                                                + field.codes().get(i) + "'"))));
    }

    private static String unit(String symbol) {
        return tag("UnitSet", tag("Unit", symbol));
    }

    private static String array(String name, String element, String lastIndex) {
        return tag(
                "ArrayParameterType name='" + name + "' arrayTypeRef='" + element + "'",
                tag(
                        "DimensionList",
                        tag("Dimension", tag("StartingIndex", tag("FixedValue", "0")), tag("EndingIndex", lastIndex))));
    }

    private static String container(String name, Stream<String> entries, String base, String comparisons) {
        return tag(
                "SequenceContainer name='" + name + "'",
                tag("EntryList", entries),
                tag(
                        "BaseContainer containerRef='" + base + "'",
                        tag("RestrictionCriteria", tag("ComparisonList", comparisons))));
    }

    private static String comparison(String parameter, String value) {
        return tag("Comparison parameterRef='" + parameter + "' value='" + value + "'");
    }

    private static String fixed(String name, Packet packet, int from, int to) {
        return tag("FixedValueEntry name='" + name + "' binaryValue='"
                + HexFormat.of().formatHex(packet.bytes(), from, to) + "' sizeInBits='" + 8 * (to - from) + "'");
    }

    private static String entry(String name) {
        return tag("ParameterRefEntry parameterRef='" + name + "'");
    }

    private static String described(String text) {
        return " shortDescription=\"" + Html.text(text).markup() + "\"";
    }

    private static Stream<Layout> of(Layout.Kind kind) {
        return PacketCatalog.ALL.stream().filter(layout -> layout.kind() == kind);
    }

    private static String tag(String opening, String... content) {
        return tag(opening, Arrays.stream(content));
    }

    private static String tag(String opening, Stream<String> content) {
        String inside = content.collect(Collectors.joining());
        String closing = "</" + opening.split(" ", 2)[0] + ">\n";
        return "<" + opening
                + (inside.isEmpty()
                        ? "/>\n"
                        : inside.startsWith("<") ? ">\n" + inside.indent(1) + closing : ">" + inside + closing);
    }
}
