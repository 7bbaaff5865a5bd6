package dev.gradnav.ground.timing;

import dev.gradnav.ground.format.OutputFolder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Has the JVM log its safepoints for a while. Unlike the collectors' counters, the log has them all, to the nanosecond.
 */
public final class PauseLog {
    /** The longest are kept. */
    private static final int MOST_PAUSES = 2000;

    private static final Pattern LINE = Pattern.compile("\\[(\\d+)ns].*Safepoint \"(\\w+)\".*Total: (\\d+) ns");

    private final Path folder;

    private PauseLog(Path folder) {
        this.folder = folder;
    }

    /** Empty on a JVM that has no such log. */
    public static Optional<PauseLog> start() {
        try {
            PauseLog log = new PauseLog(Files.createTempDirectory("gradnav-pauses"));
            log.configure("what=safepoint=info", "decorators=timenanos", "output_options=\"filecount=2,filesize=8m\"");
            return Optional.of(log);
        } catch (IOException | JMException e) {
            return Optional.empty();
        }
    }

    /** The pauses since the start, in order. Empty if the log could not be read. */
    public Optional<List<Pause>> stop() {
        try {
            configure("what=all=off");
            List<Pause> pauses = new ArrayList<>();
            List<Path> files;
            try (Stream<Path> listed = Files.list(folder)) {
                files = listed.toList();
            }
            for (Path file : files) {
                LINE.matcher(Files.readString(file))
                        .results()
                        .map(PauseLog::pause)
                        .forEach(pauses::add);
            }
            OutputFolder.delete(folder);
            return files.isEmpty()
                    ? Optional.empty()
                    : Optional.of(pauses.stream()
                            .sorted(Comparator.comparingDouble(pause -> pause.fromUs() - pause.toUs()))
                            .limit(MOST_PAUSES)
                            .sorted(Comparator.comparingDouble(Pause::fromUs))
                            .toList());
        } catch (IOException | JMException e) {
            return Optional.empty();
        }
    }

    private static Pause pause(MatchResult line) {
        double toUs = Double.parseDouble(line.group(1)) / 1e3;
        return new Pause(line.group(2), toUs - Double.parseDouble(line.group(3)) / 1e3, toUs);
    }

    private void configure(String... settings) throws JMException {
        String[] arguments = Stream.concat(
                        Stream.of("output=\"file=" + folder.resolve("log") + "\""), Stream.of(settings))
                .toArray(String[]::new);
        ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "vmLog",
                        new Object[] {arguments},
                        new String[] {String[].class.getName()});
    }
}
