package dev.gradnav.ground.bench;

import dev.gradnav.flight.executive.FlightOptions;
import dev.gradnav.flight.executive.FlightSoftware;
import dev.gradnav.flight.executive.WarmUp;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.UploadSetup;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts the flight software in a new JVM, as after a reset, to see how soon its first solution comes. */
public final class StartUpProbe {
    private static final double FLIGHT_S = 64800;

    private StartUpProbe() {}

    /** Prints the seconds since the JVM started, and the megabytes of heap in use. */
    public static void main(String[] args) {
        Upload upload =
                new UploadSetup(new Inputs(Workload.scenario(FilterKind.AUGMENTED, FLIGHT_S), note -> {})).upload();
        WarmUp.run(upload, true);
        try (FlightSoftware software = new FlightSoftware(upload, new FlightOptions().paced(true))) {
            software.step(0);
            double seconds = (double) ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
            MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
            memory.gc();
            System.out.println(
                    seconds + " " + (double) memory.getHeapMemoryUsage().getUsed() / (1 << 20));
        }
    }

    static BenchResult.StartUp measure(Machine machine) throws IOException {
        Stream<String> options = machine.jvmOptions().stream()
                .filter(option ->
                        !option.startsWith("-Xlog:gc") && !option.contains("Recording") && !option.contains("AtExit"));
        Process child = new ProcessBuilder(Stream.of(
                                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString()),
                                options,
                                Stream.of("-cp", System.getProperty("java.class.path"), StartUpProbe.class.getName()))
                        .flatMap(words -> words)
                        .toList())
                .redirectErrorStream(true)
                .start();
        try (InputStream output = child.getInputStream()) {
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            Matcher figures = Pattern.compile("(?m)^([\\d.]+) ([\\d.]+)\\s*$").matcher(text);
            if (!figures.find()) {
                throw new IOException("a second JVM did not start: " + text);
            }
            return new BenchResult.StartUp(Double.parseDouble(figures.group(1)), Double.parseDouble(figures.group(2)));
        }
    }
}
