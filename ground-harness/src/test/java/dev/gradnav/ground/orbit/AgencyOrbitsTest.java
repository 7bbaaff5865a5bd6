package dev.gradnav.ground.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.ground.Cli;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.truth.Forces;
import dev.gradnav.sim.truth.Trajectory;
import dev.gradnav.sim.truth.TruthPropagator;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;

/** The files of NASA, CNES and GFZ. */
class AgencyOrbitsTest {
    private final World world = World.builtin();

    @Test
    void bothFilesOfTheIssAgreeAndNameItsReboost() {
        OrbitFile text = read("ISS.OEM_J2K_EPH.txt.gz");
        Trajectory xml = read("ISS.OEM_J2K_EPH.xml.gz").trajectory();
        for (double timeS = xml.startS(); timeS < xml.endS(); timeS += 997) {
            assertThat(xml.at(timeS)
                            .getPosition()
                            .distance(text.trajectory().at(timeS).getPosition()))
                    .isLessThan(1e-3);
        }
        // The file's comments give 1.6 m/s at 00:21 on day 55.
        assertThat(text.over(xml.startS(), xml.endS()).changes())
                .singleElement()
                .satisfies(burn -> {
                    assertThat(burn.utc()).startsWith("2024-02-24T00:2");
                    assertThat(burn.deltaV()).isCloseTo(1.6, within(0.1));
                });
    }

    @Test
    void roundTheReboostTheIssFollowsAnIntegrationFromTheNearestState() {
        OrbitFile file = read("ISS.OEM_J2K_EPH.txt.gz");
        double ignitionS = world.gpsSeconds(Instant.parse("2024-02-24T00:21:00Z"));
        TruthPropagator orekit = new TruthPropagator(
                world,
                new Forces(
                        BuiltinGravity.load().truncatedTo(70),
                        452886,
                        1574.2,
                        2.1,
                        new ConstantSpaceWeather(160, 160, 10),
                        true,
                        List.of()));
        List<Trajectory.Knot> knots = file.trajectory().arcs().get(0);
        double worstM = 0;
        for (int k = 0; k + 1 < knots.size(); k++) {
            Trajectory.Knot knot = knots.get(k);
            double halfS = (knots.get(k + 1).timeS() - knot.timeS()) / 2;
            if (Math.abs(knot.timeS() - ignitionS) < 5000 && (halfS > 2 || k % 40 == 0)) {
                Trajectory flown = orekit.propagate(
                        knot.timeS(), new PVCoordinates(knot.position(), knot.velocity()), halfS, seconds -> {});
                worstM = Math.max(
                        worstM,
                        flown.at(knot.timeS() + halfS)
                                .getPosition()
                                .distance(file.trajectory()
                                        .at(knot.timeS() + halfS)
                                        .getPosition()));
            }
        }
        assertThat(worstM).isBetween(1e-4, 0.5);
    }

    @Test
    void spot5sTwoSmallBurnsAreFoundAndGraceFoHasNone() {
        OrbitFile spot = read("ssasp501.b10170.e10181.sp3.gz");
        assertThat(spot.over(spot.trajectory().startS(), spot.trajectory().endS())
                        .changes())
                .extracting(change -> change.kind() + " " + change.utc().substring(0, 13))
                .containsExactly("burn 2010-06-28T18", "burn 2010-06-28T18");
        OrbitFile grace = read("GFZOP_RSO_L65_G_20240218_220000_20240219_120000_v03.sp3.gz");
        Interpolation interpolation =
                grace.over(grace.trajectory().startS(), grace.trajectory().endS());
        assertThat(interpolation.changes()).isEmpty();
        assertThat(interpolation.maxM()).isLessThan(0.05);
        assertThat(grace.assumptions())
                .hasSize(2)
                .anyMatch(note -> note.contains("'CTS' is taken as ITRF"))
                .anyMatch(note -> note.contains("no Earth orientation"));
    }

    private OrbitFile read(String name) {
        return OrbitFile.read(Cli.reference("orbits/" + name), OrbitOptions.NONE, world);
    }
}
