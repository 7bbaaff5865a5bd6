package dev.gradnav.ground.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;

/** Files sampled from Kepler's orbits, each with one thing that could give a wrong answer in silence. */
class MadeOrbitsTest {
    private static final double START_S = 1.3e9;
    private static final String HEADER = "CCSDS_OEM_VERS = 2.0\n";

    private final World world = World.builtin();
    private final DoubleFunction<PVCoordinates> low =
            t -> kepler(6.8e6, 0.002).shiftedBy(t).getPVCoordinates();

    @TempDir
    Path temp;

    @Test
    void twoSatellitesOfOneIdAreToldApartByName() throws IOException {
        Path file = Files.writeString(
                temp.resolve("two.oem"),
                HEADER
                        + segment("A", low, 0, 1800, 60, true)
                        + segment("B", t -> low.apply(t + 100), 0, 1800, 60, true));
        assertThatThrownBy(() -> OrbitFile.read(file, OrbitOptions.NONE, world)).hasMessageContaining("OBJECT_NAME");
        assertThat(worstM(OrbitFile.read(file, new OrbitOptions("A", null, null), world), low))
                .isLessThan(0.005);
        assertThat(worstM(read(segment("A", low, 0, 1800, 60, true).repeat(2)), low))
                .isLessThan(0.005);
    }

    @Test
    void aFileCutInsideItsLastNumberIsRefused() throws IOException {
        String whole = segment("A", low, 0, 1800, 60, true).strip();
        assertThat(worstM(read(whole), low)).isLessThan(0.005);
        String cut = whole.substring(0, whole.length() - 7);
        assertThatThrownBy(() -> read(cut)).hasMessageContaining("its last number has fewer digits");
        Path csv = Files.writeString(
                temp.resolve("cut.csv"),
                "utc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s" + cut.split("META_STOP", -1)[1].replace(' ', ','));
        assertThatThrownBy(() -> OrbitFile.read(csv, new OrbitOptions(null, OrbitFrame.GCRF, null), world))
                .hasMessageContaining("cut.csv:32: its last number");
    }

    @Test
    void aLargeBurnAmongPositionsHasItsOwnSize() throws IOException {
        assertThat(whole(read(segment("A", burnt(low, 1800, 50), 0, 3600, 60, false)))
                        .changes())
                .singleElement()
                .satisfies(burn -> assertThat(burn.deltaV()).isCloseTo(50, within(0.5)));
    }

    @Test
    void theStatedErrorCoversBurnsThatHideTheirOwn() throws IOException {
        DoubleFunction<PVCoordinates> once = burnt(low, 1830, 1);
        OrbitFile positions = read(segment("A", once, 0, 3600, 60, false));
        assertThat(whole(positions).maxM() / worstM(positions, once)).isBetween(1.0, 2.0);
        DoubleFunction<PVCoordinates> twice = burnt(once, 1890, 1);
        OrbitFile states = read(segment("A", twice, 0, 3600, 60, true));
        assertThat(whole(states).maxM() / worstM(states, twice)).isBetween(0.95, 2.0);
    }

    @Test
    void aPerigeeIsNoBurnWhereAThirdBodyOutweighsTheFieldElsewhere() throws IOException {
        Orbit transfer = kepler(6.7e6, 0.73);
        DoubleFunction<PVCoordinates> pulled = t -> {
            PVCoordinates state = transfer.shiftedBy(t - 18000).getPVCoordinates();
            return new PVCoordinates(
                    state.getPosition().add(3 * Math.sin(1e-3 * t), Vector3D.PLUS_I),
                    state.getVelocity().add(3e-3 * Math.cos(1e-3 * t), Vector3D.PLUS_I));
        };
        OrbitFile file = read(segment("A", pulled, 0, 36000, 600, true));
        assertThat(whole(file).changes()).isEmpty();
        assertThat(worstM(file, pulled)).isLessThan(0.1);
    }

    @Test
    void pairsOfPositionsCannotShowTheirError() {
        assertThatThrownBy(() -> read(segment("A", low, 0, 300, 300, false) + segment("A", low, 300, 600, 300, false)))
                .hasMessageContaining("too few samples");
    }

    @Test
    void noiseInThePositionsStaysOutOfGoodVelocities() throws IOException {
        Random random = new Random(1);
        OrbitFile file = read(segment(
                "A",
                t -> new PVCoordinates(
                        low.apply(t).getPosition().add(2 * random.nextGaussian(), Vector3D.PLUS_I),
                        low.apply(t).getVelocity()),
                0,
                300,
                1,
                true));
        for (double t = 0.5; t < 300; t++) {
            assertThat(file.trajectory()
                            .at(START_S + t)
                            .getVelocity()
                            .distance(low.apply(t).getVelocity()))
                    .isLessThan(0.002);
        }
    }

    private OrbitFile read(String segments) throws IOException {
        return OrbitFile.read(Files.writeString(temp.resolve("made.oem"), HEADER + segments), OrbitOptions.NONE, world);
    }

    private Orbit kepler(double perigeeM, double eccentricity) {
        return new KeplerianOrbit(
                perigeeM / (1 - eccentricity),
                eccentricity,
                0.9,
                1,
                2,
                0,
                PositionAngleType.MEAN,
                world.inertial(),
                world.date(START_S),
                world.gm());
    }

    private DoubleFunction<PVCoordinates> burnt(DoubleFunction<PVCoordinates> before, double atS, double deltaV) {
        PVCoordinates state = before.apply(atS);
        Orbit after = new KeplerianOrbit(
                new PVCoordinates(
                        state.getPosition(),
                        state.getVelocity().add(deltaV, state.getVelocity().normalize())),
                world.inertial(),
                world.date(START_S + atS),
                world.gm());
        return t -> t <= atS ? before.apply(t) : after.shiftedBy(t - atS).getPVCoordinates();
    }

    private static Interpolation whole(OrbitFile file) {
        return file.over(file.trajectory().startS(), file.trajectory().endS());
    }

    private static double worstM(OrbitFile file, DoubleFunction<PVCoordinates> truth) {
        double worstM = 0;
        for (double t = 0; START_S + t < file.trajectory().endS(); t += 5) {
            worstM = Math.max(
                    worstM,
                    file.trajectory()
                            .at(START_S + t)
                            .getPosition()
                            .distance(truth.apply(t).getPosition()));
        }
        return worstM;
    }

    private String segment(
            String name, DoubleFunction<PVCoordinates> orbit, int fromS, int toS, int stepS, boolean velocities) {
        StringBuilder text = new StringBuilder("META_START\nOBJECT_NAME = " + name + "\nOBJECT_ID = UNKNOWN\n"
                + "CENTER_NAME = EARTH\nREF_FRAME = GCRF\nTIME_SYSTEM = UTC\nSTART_TIME = " + world.utc(START_S + fromS)
                + "\nSTOP_TIME = " + world.utc(START_S + toS) + "\nMETA_STOP\n");
        for (int t = fromS; t <= toS; t += stepS) {
            PVCoordinates state = orbit.apply(t);
            text.append(world.utc(START_S + t))
                    .append(km(state.getPosition(), 6))
                    .append(velocities ? km(state.getVelocity(), 9) : "")
                    .append('\n');
        }
        return text.toString();
    }

    private static String km(Vector3D vector, int places) {
        return " " + Decimals.fixed(vector.getX() / 1000, places) + " " + Decimals.fixed(vector.getY() / 1000, places)
                + " " + Decimals.fixed(vector.getZ() / 1000, places);
    }
}
