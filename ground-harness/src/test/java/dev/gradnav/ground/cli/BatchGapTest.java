package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.ground.Cli;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;

/** Twelve hours, in which the link is silent for a time. */
class BatchGapTest {
    private static final int STEP_S = 60;

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(ints = {2700, 10_800, 21_600})
    void eachMethodBridgesAGap(int forS) throws IOException {
        fly(10_000, forS);
        for (String method : List.of("iterated", "unscented", "hybrid")) {
            solve(method);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 21_000})
    void aFewMinutesBeyondALongGapAreNotTakenForOutliers(int atS) throws IOException {
        fly(atS, 21_600);
        assertThat(Cli.number(solve("hybrid"), "fit.edited")).isLessThan(3);
    }

    @Test
    void theSigmaAlongTheTrackGrowsInAGap() throws IOException {
        fly(10_800, 21_600);
        solve("hybrid");
        OemSegment orbit = new ParserBuilder(World.builtin().context())
                .withMu(3.986e14)
                .buildOemParser()
                .parseMessage(new DataSource(temp.resolve("hybrid/estimate.oem").toFile()))
                .getSegments()
                .get(0);
        List<Double> alongM = IntStream.rangeClosed(0, 43_200 / STEP_S)
                .mapToObj(k -> {
                    RealVector along = new ArrayRealVector(orbit.getCoordinates()
                            .get(k)
                            .getVelocity()
                            .normalize()
                            .toArray());
                    RealMatrix covariance = orbit.getCovarianceMatrices()
                            .get(k)
                            .getCovarianceMatrix()
                            .getSubMatrix(0, 2, 0, 2);
                    return Math.sqrt(covariance.operate(along).dotProduct(along));
                })
                .toList();
        assertThat(orbitMean(alongM, 21_600))
                .isGreaterThan(1.5 * orbitMean(alongM, 5400))
                .isGreaterThan(1.5 * orbitMean(alongM, 37_800));
    }

    @Test
    void aManoeuvreInAGapIsNotTakenForTheGravityModelsError() throws IOException {
        fly(10_000, 21_600, ", {target: spacecraft, kind: maneuver, at_s: 20000, delta_v_m_s: [0, 0.5, 0]}");
        Cli batch = Cli.run("batch", temp.resolve("run"), "--out", temp.resolve("out"));
        assertThat(batch.status()).isEqualTo(3);
        assertThat(batch.err()).contains("manoeuvre");
    }

    private static double orbitMean(List<Double> values, int middleS) {
        return values.subList((middleS - 2700) / STEP_S, (middleS + 2700) / STEP_S).stream()
                .mapToDouble(value -> value)
                .average()
                .orElseThrow();
    }

    private void fly(int atS, int forS) throws IOException {
        fly(atS, forS, "");
    }

    private void fly(int atS, int forS, String moreFaults) throws IOException {
        Cli.fly(
                Files.writeString(temp.resolve("s.yaml"), Cli.SHORT.replace("7200", "43200")),
                temp.resolve("run"),
                "flight.assumed.kaula=0",
                "flight.period_s=" + STEP_S,
                "sensors.period_s=" + STEP_S,
                "faults=[{target: link, kind: drop, probability: 1, at_s: " + atS + ", for_s: " + forS + "}"
                        + moreFaults + "]");
    }

    private JsonNode solve(String method) throws IOException {
        Cli.run("batch", temp.resolve("run"), "--method", method, "--out", temp.resolve(method))
                .succeeded();
        JsonNode summary = Cli.summary(temp.resolve(method));
        assertThat(Cli.number(summary, "accuracy.position_rms_m.total"))
                .as(method)
                .isLessThan(200);
        // One arc holds few independent errors, so its NEES scatters widely.
        assertThat(Cli.number(summary, "accuracy.mean_nees")).as(method).isBetween(0.3, 6.0);
        return summary;
    }
}
