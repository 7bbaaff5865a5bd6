package dev.gradnav.ground.link;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.link.UdpLink;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's flight software, started from a list of arguments and never through a shell. In each argument, <code>{port}
 * </code>, <code>{upload}</code>, <code>{scenario}</code> and <code>{folder}</code> are filled in.
 */
public final class FlightProgram implements AutoCloseable {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(port|upload|scenario|folder)}");
    private static final int EXIT_S = 2;
    private static final int TAIL_BYTES = 400;

    /**
     * How to start it.
     *
     * @param folder its working directory
     */
    public record Command(List<String> arguments, String folder) implements Serializable {
        /** The arguments, with those that name files made absolute. */
        public List<String> anywhere() {
            return arguments.stream()
                    .map(word -> Files.isRegularFile(Path.of(folder).resolve(word))
                            ? Path.of(folder).resolve(word).normalize().toString()
                            : word)
                    .toList();
        }

        /** The arguments that name files, and the program's own if a path names it. */
        public List<Path> files() {
            return arguments.stream()
                    .map(Path.of(folder)::resolve)
                    .filter(Files::isRegularFile)
                    .toList();
        }
    }

    private final Path scratch;
    private final Path log;
    private final Process process;
    private final Thread hook = new Thread(this::kill);

    /** {@code upload} and {@code scenario} are the texts of those two files. */
    public FlightProgram(Command command, LinkAddress address, String upload, String scenario) throws IOException {
        scratch = Files.createTempDirectory("gradnav-program");
        log = scratch.resolve("log");
        try {
            Map<String, String> values = Map.of(
                    "port",
                            address.socket()
                                    .map(socket -> Integer.toString(socket.getPort()))
                                    .orElse(""),
                    "upload",
                            Files.writeString(scratch.resolve("upload.txt"), upload)
                                    .toString(),
                    "scenario",
                            Files.writeString(scratch.resolve("scenario.yaml"), scenario)
                                    .toString(),
                    "folder", Files.createDirectory(scratch.resolve("folder")).toString());
            process = new ProcessBuilder(command.arguments().stream()
                            .map(word -> fill(word, values))
                            .toList())
                    .directory(new File(command.folder()))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            OutputFolder.delete(scratch);
            throw new InputException("cannot start " + command.arguments().get(0) + " in " + command.folder() + ": "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                    + "; give its path, and each argument as a word of its own");
        }
        Runtime.getRuntime().addShutdownHook(hook);
        process.getOutputStream().close();
    }

    /** A UDP port on loopback that is free just now. */
    public static LinkAddress freePort() throws IOException {
        try (UdpLink probe = new UdpLink(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            return new LinkAddress.Udp(new InetSocketAddress(InetAddress.getLoopbackAddress(), probe.port()));
        }
    }

    /** Throws if it has ended, with the last that it printed. */
    public void requireAlive() throws IOException {
        if (!process.isAlive()) {
            try (InputStream in = Files.newInputStream(log)) {
                in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
                String tail = new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
                        .replaceAll("[\\p{Cntrl}\\s]+", " ")
                        .strip();
                throw new IOException("the flight program ended early, with status " + process.exitValue()
                        + (tail.isEmpty() ? "" : ": " + tail));
            }
        }
    }

    /** Gives it a moment to end, stops it, and copies what it printed. */
    public void saveLog(Path file) throws IOException {
        stop();
        Files.copy(log, file);
    }

    @Override
    public void close() throws IOException {
        kill();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is shutting down, and runs the hook.
        }
        OutputFolder.delete(scratch);
    }

    private void stop() {
        try {
            process.waitFor(EXIT_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        kill();
    }

    private void kill() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private static String fill(String word, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(word)
                .replaceAll(match -> Matcher.quoteReplacement(requireNonNull(values.get(match.group(1)))));
    }
}
