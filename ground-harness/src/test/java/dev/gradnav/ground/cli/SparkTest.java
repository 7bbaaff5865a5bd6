package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.ground.Campaigns;
import dev.gradnav.ground.Child;
import dev.gradnav.ground.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real standalone cluster on loopback. It needs {@code mvn -f .ci/spark} and {@code mvn -Pspark package} first. */
@Tag("spark")
class SparkTest {
    private static final Path SPARK_HOME = Cli.ROOT.resolve(".ci/spark/target");
    private static final String LOOPBACK = "127.0.0.1";
    private static final int RUNS = 150;

    @TempDir
    private Path temp;

    @Test
    void killingAWorkerLosesNoRunAndCountsNoneTwice() throws IOException, InterruptedException {
        Path model = Files.writeString(
                temp.resolve("my field.txt"),
                "3.986004415e14 6378136.3\n0 0 1 0\n2 0 -4.84165e-4 0\n2 2 2.439e-6 -1.4e-6\n");
        Files.writeString(Files.createDirectory(temp.resolve("data")).resolve("notes.txt"), "");
        Path file = Campaigns.file(temp, """
        seeds: {count: %d}
        set:
          data: data
          truth.gravity: {model: my field.txt, orbit_degree: 2, gradient_degree: 2}
          flight.gravity: {model: my field.txt, dynamics_degree: 2, gradient_degree: 2}
        random_faults: {count: 1}
        """.formatted(RUNS));
        Cli.run("campaign", file, "--out", temp.resolve("local")).succeeded();
        Path out = temp.resolve("cluster");
        try (Child master = spark("deploy.master.Master", "--host", LOOPBACK, "--port", 0, "--webui-port", 0)) {
            String url = master.awaitLog("Starting Spark master at (\\S+)");
            try (Child doomed = worker(url);
                    Child survivor = worker(url)) {
                doomed.awaitLog("(Successfully registered)");
                survivor.awaitLog("(Successfully registered)");
                try (Child driver = spark(
                        "deploy.SparkSubmit",
                        "--master",
                        url,
                        "--executor-memory",
                        "512m",
                        "--conf",
                        "spark.ui.enabled=false",
                        Cli.ROOT.resolve("ground-harness/target/gradnav-spark.jar"),
                        file,
                        "--out",
                        out)) {
                    driver.awaitLog("(Finished task .*executor 0)");
                    driver.awaitLog("(Finished task .*executor 1)");
                    // Spark logs a task before it hands over the result.
                    for (int tries = 0; tries < 1000 && Campaigns.journal(out).isEmpty(); tries++) {
                        Thread.sleep(10);
                    }
                    // From here on, only the copy that was shipped exists.
                    Files.delete(model);
                    doomed.close();
                    assertThat(Campaigns.journal(out).size()).isBetween(1, RUNS - 1);
                    driver.succeeds();
                    assertThat(driver.log()).contains("Lost executor");
                }
            }
        }
        assertThat(Campaigns.journal(out)).hasSize(RUNS);
        assertThat(Campaigns.rows(out))
                .hasSize(RUNS)
                .allMatch(row -> row.get("status").equals("ok"))
                .isEqualTo(Campaigns.rows(temp.resolve("local")));
    }

    private Child worker(String master) throws IOException {
        return spark(
                "deploy.worker.Worker",
                "--host",
                LOOPBACK,
                "--webui-port",
                0,
                "--cores",
                1,
                "--memory",
                "600m",
                "--work-dir",
                Files.createTempDirectory(temp, "work"),
                master);
    }

    private Child spark(String mainClass, Object... args) throws IOException {
        Map<String, String> environment = Map.of(
                "SPARK_HOME",
                SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                temp.toString());
        Stream<Object> java = Stream.of(
                "-Xmx600m",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                SPARK_HOME + "/jars/*",
                "org.apache.spark." + mainClass);
        return new Child(temp, environment, Stream.concat(java, Arrays.stream(args)));
    }
}
