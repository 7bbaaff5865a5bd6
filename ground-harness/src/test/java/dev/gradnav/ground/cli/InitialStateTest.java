package dev.gradnav.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.upload.FirstGuess;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.ScenarioReader;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.TruthSetup;
import dev.gradnav.ground.setup.UploadSetup;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** One state, given in each frame and as an OPM, for the truth and for the first guess. */
class InitialStateTest {
    private static final String EPOCH = "2016-12-31T23:59:60Z";

    private final World world = World.builtin();
    private final AbsoluteDate date = new AbsoluteDate(2016, 12, 31, 23, 59, 60, world.utc());
    private final PVCoordinates gcrf =
            new PVCoordinates(new Vector3D(4e6, -5e6, 2.2e6), new Vector3D(3500, 4700, 4900));

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"EME2000", "TEME", "ITRF"})
    void keysGiveAStateInAnyFrame(String frame) {
        PVCoordinates state = in(frame);
        String keys = "frame: " + frame + ", position_m: "
                + Arrays.toString(state.getPosition().toArray()) + ", velocity_m_s: "
                + Arrays.toString(state.getVelocity().toArray());
        requireState(
                inputs("start: " + EPOCH + "\ntruth: {orbit: {" + keys + "}}\nflight: {initial_state: {epoch: " + EPOCH
                        + ", position_sigma_m: 500, velocity_sigma_m_s: 1, " + keys + "}}"),
                500);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOpmGivesTheStartTheStateAndTheSigmas(boolean xml) throws IOException {
        Path file = opm(xml);
        Inputs inputs =
                inputs("truth: {orbit: {file: '" + file + "'}}\nflight: {initial_state: {file: '" + file + "'}}");
        assertThat(inputs.scenario().get(Keys.START)).hasToString(EPOCH);
        assertThat(inputs.used()).containsKeys("truth_state", "initial_state");
        requireState(inputs, 300);
        requireState(inputs(inputs.scenario().toYaml()), 300);
    }

    @Test
    void aMisspeltFrameEpochIsRefused() throws IOException {
        Path file = opm(false);
        Files.writeString(file, Files.readString(file) + "\nREF_FRAME_EPOC = 2000-01-01T12:00:00\n");
        assertThatThrownBy(() -> inputs("truth: {orbit: {file: '" + file + "'}}"))
                .hasMessageContaining("the keyword REF_FRAME_EPOC is not one of");
    }

    @Test
    void whatWouldBeIgnoredIsRefused() throws IOException {
        Cli.run("check", Cli.BASELINE, "--set", "truth.orbit.frame=TEME").refused("truth.orbit.frame goes only with");
        String file = "file: '" + opm(false) + "'";
        assertThatThrownBy(() -> inputs("start: 2017-01-01\ntruth: {orbit: {" + file + "}}"))
                .hasMessageContaining("start is not the OPM's epoch");
        assertThatThrownBy(() -> inputs("flight: {initial_state: {epoch: 2017-01-01, " + file + "}}"))
                .hasMessageContaining("cannot go with");
    }

    private PVCoordinates in(String name) {
        Frames frames = world.context().getFrames();
        Frame frame = Map.of("EME2000", frames.getEME2000(), "TEME", frames.getTEME(), "ITRF", world.bodyFixed())
                .get(name);
        return world.inertial().getTransformTo(frame, date).transformPVCoordinates(gcrf);
    }

    private Path opm(boolean xml) throws IOException {
        double[] r = in("ITRF").getPosition().scalarMultiply(1e-3).toArray();
        double[] v = in("ITRF").getVelocity().scalarMultiply(1e-3).toArray();
        String metadata = "OBJECT_ID = A\nCENTER_NAME = EARTH\nREF_FRAME = ITRF-2014\nTIME_SYSTEM = UTC\n";
        String state = "EPOCH = " + EPOCH + "\nX = " + r[0] + " [km]\nY = " + r[1] + "\nZ = " + r[2] + "\nX_DOT = "
                + v[0] + " [km/s]\nY_DOT = " + v[1] + "\nZ_DOT = " + v[2] + "\n";
        String covariance = "CX_X = 0.01\nCY_Y = 0.04\nCZ_Z = 0.04\nCX_DOT_X_DOT = 1e-6\n"
                + "CY_DOT_Y_DOT = 1e-6\nCZ_DOT_Z_DOT = 1e-6\n";
        return Files.writeString(
                temp.resolve("state.opm"),
                xml
                        ? ("<opm><metadata>\n" + metadata + "</metadata><stateVector>\n" + state
                                        + "</stateVector><covarianceMatrix>\n" + covariance
                                        + "</covarianceMatrix></opm>")
                                .replaceAll("(?m)^(\\w+) = (\\S+).*$", "<$1>$2</$1>")
                        : "CCSDS_OPM_VERS = 2.0\nCOMMENT Made up.\n" + metadata + state + covariance);
    }

    private static Inputs inputs(String yaml) {
        return new Inputs(new ScenarioReader("test", yaml).scenario(), note -> {});
    }

    private void requireState(Inputs inputs, double sigmaM) {
        PVCoordinates truth = new TruthSetup(inputs).initialState();
        assertThat(truth.getPosition().distance(gcrf.getPosition())).isLessThan(1e-3);
        assertThat(truth.getVelocity().distance(gcrf.getVelocity())).isLessThan(1e-5);
        FirstGuess guess = new UploadSetup(inputs).upload().guess();
        assertThat(guess.timeS()).isEqualTo(world.gpsSeconds(date));
        assertThat(guess.state().get(0)).isCloseTo(4e6, within(1e-3));
        assertThat(guess.state().get(4)).isCloseTo(4700, within(1e-5));
        assertThat(guess.sigmas().get(1)).isCloseTo(sigmaM, within(1e-6));
    }
}
