package dev.gradnav.ground.cli;

import dev.gradnav.flight.link.Link;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCatalog;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.PacketJson;
import dev.gradnav.ground.format.RecordingReader;
import dev.gradnav.ground.link.LinkAddress;
import dev.gradnav.ground.link.LinkNotes;
import dev.gradnav.ground.stored.ResultFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav packets}. */
@Command(
        name = "packets",
        description = "Print packets as JSON lines, from a recording or from a port, or export them as a CCSDS stream.",
        footer = {
            "%nExamples:",
            "  gradnav packets runs/baseline-seed1 --only solution --count 3",
            "  gradnav packets runs/baseline-seed1 --only sensor --export sensors.ccsds",
            "  gradnav packets --listen 17102"
        })
final class PacketsCommand implements Callable<Integer> {
    private static final int POLL_MS = 200;
    private static final String INVALID = "invalid";

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Parameters(paramLabel = "RUN_DIR", arity = "0..1", description = "A run folder, or a recording.")
    private @Nullable Path run;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            converter = Converters.AnyLink.class,
            description = "Print what arrives on a link instead: " + Converters.LINK_FORMS)
    private @Nullable LinkAddress listen;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description = "Packets by name, or sensor, command, telemetry or invalid.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Stop after this many.")
    private long count = Long.MAX_VALUE;

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Write the sound packets' bytes, end to end, to this new file.")
    private @Nullable Path export;

    @Override
    public Integer call() throws IOException {
        Set<String> known = PacketCatalog.ALL.stream()
                .flatMap(PacketsCommand::names)
                .collect(Collectors.toCollection(TreeSet::new));
        known.add(INVALID);
        if (!known.containsAll(only)) {
            throw new InputException("--only " + String.join(",", only) + ": choose from " + String.join(", ", known));
        }
        if (run != null && listen == null) {
            try (RecordingReader reader =
                            new RecordingReader(Files.isDirectory(run) ? run.resolve(ResultFiles.RECORDING) : run);
                    OutputStream stream = openExport()) {
                read(reader, stream);
            }
        } else if (run == null && listen != null) {
            try (Link link = listen.listen("--listen");
                    OutputStream stream = openExport()) {
                listen(link, stream);
            }
        } else {
            throw new InputException("give a run folder or --listen, and not both");
        }
        return 0;
    }

    private OutputStream openExport() {
        try {
            return export == null
                    ? OutputStream.nullOutputStream()
                    : new BufferedOutputStream(Files.newOutputStream(export, StandardOpenOption.CREATE_NEW));
        } catch (IOException e) {
            throw new InputException(export + ": "
                    + (e instanceof FileAlreadyExistsException ? "it exists already" : InputException.reason(e))
                    + "; give --export a new file");
        }
    }

    private void read(RecordingReader reader, OutputStream stream) throws IOException {
        Packet packet = new Packet();
        for (RecordingReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
            if (count <= 0 || (entry.holdsPacket() && !show(entry.into(packet), stream))) {
                return;
            }
        }
        reader.damage().ifPresent(gradnav.operator()::note);
    }

    private void listen(Link link, OutputStream stream) throws IOException {
        gradnav.operator().note("listening on " + link.address());
        LinkNotes.watch(link, gradnav.operator()::note);
        Packet packet = new Packet();
        while (count > 0 && (link.receive(packet, POLL_MS) == null || show(packet, stream))) {
            stream.flush();
        }
    }

    /** False once nobody is reading any more, as at the end of a pipe. */
    private boolean show(Packet packet, OutputStream stream) throws IOException {
        boolean sound = PacketCheck.verdict(packet) == Verdict.ACCEPTED;
        if (only.isEmpty() || (sound ? names(packet.layout()) : Stream.of(INVALID)).anyMatch(only::contains)) {
            count--;
            if (export == null) {
                gradnav.out().println(PacketJson.of(packet));
            } else if (sound) {
                stream.write(packet.bytes(), 0, packet.length());
            }
        }
        return !gradnav.out().checkError();
    }

    private static Stream<String> names(Layout layout) {
        return Stream.of(layout.name(), Field.label(layout.kind()));
    }
}
