package dev.gradnav.ground.bench;

import dev.gradnav.ground.score.Summary;
import dev.gradnav.ground.timing.Computer;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Collectors;

/** What the benchmark ran on. */
public record Machine(
        String processor,
        int cores,
        String system,
        String jvm,
        String collector,
        List<String> jvmOptions,
        Summary.Platform platform) {

    static Machine current() {
        return new Machine(
                Computer.processorName(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .map(GarbageCollectorMXBean::getName)
                        .collect(Collectors.joining(" and ")),
                Computer.options(),
                Summary.Platform.current());
    }
}
