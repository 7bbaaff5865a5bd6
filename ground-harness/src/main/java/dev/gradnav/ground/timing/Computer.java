package dev.gradnav.ground.timing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a flight's times were measured on.
 *
 * @param affinity the processors that the executive could use; null where the system does not tell
 * @param priority its real-time priority, if it was given one
 * @param commit of the build, with {@code -dirty} if that had changes; null if it was built outside Git
 */
public record Computer(
        String processor,
        int cores,
        @Nullable String affinity,
        @Nullable Integer priority,
        List<String> jvmOptions,
        @Nullable String commit) {
    /** As the calling thread has it. The cores must be counted before that is pinned. */
    public static Computer current(Scheduling scheduling, int cores) {
        return new Computer(
                processorName(),
                cores,
                Scheduling.affinity().orElse(null),
                scheduling.priority().orElse(null),
                options(),
                builtFrom());
    }

    /** The JVM's options, without the system properties, which may hold secrets. */
    public static List<String> options() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-X") || option.startsWith("--add-modules"))
                .toList();
    }

    public static String processorName() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.matches("(model name|Model)\\s*:.*"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException e) {
            return fallback;
        }
    }

    private static @Nullable String builtFrom() {
        Properties build = new Properties();
        try (InputStream in = Computer.class.getResourceAsStream("commit.properties")) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException e) {
            return null;
        }
        String commit = build.getProperty("git.commit.id.abbrev");
        return commit == null ? null : commit + (Boolean.parseBoolean(build.getProperty("git.dirty")) ? "-dirty" : "");
    }
}
