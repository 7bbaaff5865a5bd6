package dev.gradnav.ground.timing;

import dev.gradnav.ground.format.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The processors and the real-time priority that are asked for the executive's thread. Threads that it starts inherit
 * them. It needs Linux, with util-linux's {@code taskset} and {@code chrt}.
 *
 * @param processors a list such as {@code 2} or {@code 0,2-3}
 * @param priority of the first-in, first-out policy, from 1 to 99
 */
public record Scheduling(Optional<String> processors, Optional<Integer> priority) {
    public static final Scheduling USUAL = new Scheduling(Optional.empty(), Optional.empty());

    private static final Path THREAD = Path.of("/proc/thread-self");

    /** Puts a thread back as it was. */
    public interface Applied extends AutoCloseable {
        @Override
        void close();
    }

    public Scheduling {
        if (processors
                .filter(list -> !list.matches("\\d{1,4}(-\\d{1,4})?(,\\d{1,4}(-\\d{1,4})?)*"))
                .isPresent()) {
            throw new InputException("--pin is " + processors.get() + ", but must list processors, such as 1 or 0,2-3");
        }
    }

    /** The processors that the calling thread may run on, where the system tells. */
    public static Optional<String> affinity() {
        try (Stream<String> lines = Files.lines(THREAD.resolve("status"))) {
            return lines.filter(line -> line.startsWith("Cpus_allowed_list:"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** Applies it to the calling thread, or says why that is not allowed. */
    public Applied apply() {
        if (equals(USUAL)) {
            return () -> {};
        }
        String before = affinity()
                .orElseThrow(() -> new InputException("--pin and --priority work only on Linux; leave them out"));
        Applied unpin = () -> processors.ifPresent(list -> pin(THREAD, before, "leave it out"));
        try {
            applyTo(THREAD, before);
        } catch (InputException e) {
            unpin.close();
            throw e;
        }
        return () -> {
            priority.ifPresent(
                    level -> run(THREAD, "ending --priority", "leave it out", "chrt", "--other", "--pid", "0"));
            unpin.close();
        };
    }

    /** Applies it for good to other threads, which the system knows by their names. */
    public void applyTo(List<Thread> threads) throws IOException {
        if (equals(USUAL)) {
            return;
        }
        List<String> names =
                threads.stream().map(thread -> thread.getName() + "\n").toList();
        try (Stream<Path> tasks = Files.list(Path.of("/proc/self/task"))) {
            tasks.filter(task -> names.contains(name(task)))
                    .forEach(task -> applyTo(task, affinity().orElse("")));
        }
    }

    private void applyTo(Path task, String allowed) {
        processors.ifPresent(list -> pin(task, list, "this program may use the processors " + allowed));
        priority.ifPresent(level -> run(
                task,
                "--priority " + level,
                "it needs root, the capability SYS_NICE, or a limit as from ulimit -r " + level,
                "chrt",
                "--fifo",
                "--pid",
                level.toString()));
    }

    /** Empty for a thread that has ended. */
    private static String name(Path task) {
        try {
            return Files.readString(task.resolve("comm"));
        } catch (IOException e) {
            return "";
        }
    }

    private static void pin(Path task, String list, String remedy) {
        run(task, "--pin " + list, remedy, "taskset", "--pid", "--cpu-list", list);
    }

    private static void run(Path task, String what, String remedy, String... command) {
        try {
            String thread = String.valueOf(task.toRealPath().getFileName());
            Process process = new ProcessBuilder(
                            Stream.concat(Stream.of(command), Stream.of(thread)).toList())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                String reason = said.lines()
                        .filter(line -> line.startsWith(command[0]))
                        .findFirst()
                        .orElse("");
                throw new InputException(what + " is not allowed here ("
                        + reason.substring(reason.lastIndexOf(':') + 1).strip() + "); " + remedy);
            }
        } catch (IOException e) {
            throw new InputException(what + " needs the program " + command[0] + "; install util-linux");
        }
    }
}
