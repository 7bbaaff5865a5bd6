package dev.gradnav.ground.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.aiding.UserSensor;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.navigator.AidedNavigator;
import dev.gradnav.flight.navigator.Navigator;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.UserPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.ground.Cli;
import dev.gradnav.sim.instrument.Instrument;
import dev.gradnav.sim.instrument.Sampling;
import dev.gradnav.sim.instrument.StarTracker;
import dev.gradnav.sim.truth.Pose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    private static final String OUTAGE = "[{target: gradiometer, kind: outage, at_s: 3600, for_s: 600}]";

    @TempDir
    Path folder;

    private Path file;
    private Simulation simulation;

    @BeforeEach
    void load() throws IOException {
        file = Cli.shortScenario(folder);
        simulation = Simulation.load(file);
    }

    @Test
    void aPreciseAltimeterThatAllowsForCurvatureKeepsTheCovarianceHonest() {
        UserSensor onBoard = UserSensor.of("altimeter", 1, 10, (reading, out) -> {
            Vector3 position = out.orbit().position();
            out.byPosition(out.vector().set(position).normalize())
                    .offer(UserPacket.value(reading, 0) - position.norm(), Math.hypot(2, 3 * out.curvatureM()));
        });
        Instrument altimeter = new Instrument() {
            @Override
            public Sampling sampling() {
                return new Sampling(10, 0);
            }

            @Override
            public boolean measure(Pose pose, Packet packet) {
                UserPacket.write(packet, 1, pose.timeS(), pose.position().getNorm());
                return true;
            }
        };
        FlightResult flight = simulation
                .set("flight.filter", "augmented")
                .set("flight.measurements", "[gradients]")
                .aiding(onBoard)
                .instrument(mission -> altimeter)
                .fly();
        assertThat(flight.frames().subList(120, 241)).allMatch(frame -> frame.nees() < 16);
    }

    @Test
    void theNotesSayWhatAUsersNavigatorThrew() {
        FlightResult flight = simulation
                .navigator(context -> new Navigator() {
                    private final Navigator own = AidedNavigator.with(List.of()).create(context);

                    @Override
                    public Verdict receive(Packet packet) {
                        return own.receive(packet);
                    }

                    @Override
                    public void fly(long frame, Shedding shed) {
                        if (frame % 100 == 3 && shed == Shedding.NONE) {
                            throw new IllegalStateException("no table for frame " + frame);
                        }
                        own.fly(frame, shed);
                    }
                })
                .fly();
        assertThat(flight.notes())
                .filteredOn(note -> note.contains("no table"))
                .singleElement()
                .asString()
                .contains("IllegalStateException: no table for frame 3", "SimulationTest.java");
    }

    @Test
    void itGivesTheNumbersAndTheFilesOfTheCommandLine() throws IOException {
        JsonNode summary =
                Cli.fly(file, folder.resolve("cli"), "seed=3", "flight.filter=augmented", "faults=" + OUTAGE);
        Simulation same =
                simulation.seed(3).set("flight.filter", FilterKind.AUGMENTED).set("faults", OUTAGE);
        FlightResult inMemory = same.fly();
        FlightResult stored = same.fly(folder.resolve("api"));

        for (FlightResult flight : List.of(inMemory, stored)) {
            assertThat(flight.accuracy().positionRmsM().total())
                    .isEqualTo(Cli.number(summary, "accuracy.position_rms_m.total"));
            assertThat(flight.health().nominalShare()).isEqualTo(Cli.number(summary, "health.nominal_share"));
            assertThat(flight.faults().get(0).detectionS())
                    .hasValue(summary.requiredAt("/faults/0/detection_s").asDouble());
            assertThat(flight.events()).anyMatch(event -> event.elapsedS() >= 3600);
        }
        assertThat(inMemory.frames()).hasSize(241).isEqualTo(stored.frames());
        assertThat(inMemory.faults()).isEqualTo(stored.faults());
        assertThat(folder.resolve("api/estimate.oem")).hasSameBinaryContentAs(folder.resolve("cli/estimate.oem"));
        Cli.run("replay", folder.resolve("api"), "--out", folder.resolve("again"))
                .succeeded();
    }

    @Test
    void badInputThrowsTheMessageOfTheCommandLine() {
        Map.of("flight.filtre", "augmented", "duration_s", "-1", "score_from_s", "9000")
                .forEach((key, value) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> simulation.set(key, value).fly())
                        .satisfies(e -> Cli.run("run", file, "--set", key + "=" + value, "--out", folder.resolve("no"))
                                .refused(e.getMessage())));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.defaults().set("flight.filtre", 1))
                .withMessageContaining("did you mean flight.filter?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.load(folder.resolve("none.yaml")))
                .withMessageContaining("no such file");
    }

    @Test
    void javaValuesAreWrittenAsYaml() throws IOException {
        Path data = Files.createDirectory(folder.resolve("a: b, #c"));
        FlightResult typed = simulation
                .set("sensors.gradiometer.white_noise_e", 5e-4)
                .set("sensors.refraction.camera_azimuths_deg", new double[] {0, 180})
                .set("faults", List.of(Map.of("target", "gradiometer", "kind", "outage", "at_s", 3600, "for_s", 600)))
                .set("data", data)
                .set("data", null)
                .fly();
        FlightResult text = simulation
                .set("sensors", "{gradiometer: {white_noise_e: 0.0005}, refraction: {camera_azimuths_deg: [0, 180]}}")
                .set("faults", OUTAGE)
                .fly();
        assertThat(typed.frames()).isEqualTo(text.frames());
    }

    @Test
    void aFailedExpectationIsAResultAndLeavesTheOriginalAlone() {
        FlightResult flight = simulation.set("expect.position_rms_m", 0.001).fly();
        assertThat(flight.expectationsMet()).isFalse();
        assertThat(flight.expectations().get(0).actual())
                .hasValue(flight.accuracy().positionRmsM().total());
        assertThat(flight.toString()).contains("short, seed 1", "FAILED: expect.position_rms_m");
        assertThat(simulation.fly().expectations()).isEmpty();
    }

    @Test
    void aFaultMayChangeOrDropPackets() {
        FlightResult biased = simulation
                .fault((packet, elapsedS) -> {
                    if (packet.is(GradiometerPacket.LAYOUT) && elapsedS >= 3600) {
                        packet.set(GradiometerPacket.GRADIENT, 0, packet.get(GradiometerPacket.GRADIENT, 0) + 0.01);
                    }
                    return true;
                })
                .fly();
        FlightResult clean = simulation.fly();
        assertThat(biased.frames().subList(0, 120)).isEqualTo(clean.frames().subList(0, 120));
        assertThat(biased.frames().get(120)).isNotEqualTo(clean.frames().get(120));
        // A packet with a stale CRC would have raised an event.
        assertThat(biased.events())
                .extracting(FlightResult.Event::kind)
                .isEqualTo(clean.events().stream().map(FlightResult.Event::kind).toList());

        FlightResult silent =
                simulation.fault((packet, elapsedS) -> elapsedS < 3600).fly();
        assertThat(silent.frames().get(240).solution().mode()).isIn(Mode.COASTING, Mode.LOST);
    }

    @Test
    void aFaultRepairsNoCorruptPacketAndSeesNoCommand() {
        Simulation faulty = simulation.set(
                "faults",
                "[{target: link, kind: corrupt, at_s: 0, probability: 0.2},"
                        + " {target: flight, kind: reset, at_s: 3000}]");
        List<Double> times = new ArrayList<>();
        FlightResult flight = faulty.fault((packet, elapsedS) -> times.add(elapsedS) && !packet.is(TestPacket.LAYOUT))
                .fly();
        assertThat(flight.frames()).isEqualTo(faulty.fly().frames());
        assertThat(times).as("the flight without faults does not call it").isSorted();
    }

    @Test
    void anInstrumentSharesTheAttitudeAndTheOrderOfTheSensors() {
        List<Packet> packets = new ArrayList<>();
        simulation
                .seed(5)
                .set("sensors.star_tracker.noise_arcsec", 0)
                .instrument(
                        (mission, noise) -> new StarTracker(new StarTracker.Settings(new Sampling(20, 0), 0), noise))
                .fault((packet, elapsedS) -> packets.add(new Packet().load(packet)))
                .fly();
        assertThat(packets.stream().map(Packet::timeS).toList()).isSorted();
        List<Packet> attitudes =
                packets.stream().filter(one -> one.is(AttitudePacket.LAYOUT)).toList();
        assertThat(attitudes).hasSize(241 + 361);
        assertThat(attitudes.get(attitudes.size() - 1).values(0, AttitudePacket.QUATERNION))
                .isEqualTo(attitudes.get(attitudes.size() - 2).values(0, AttitudePacket.QUATERNION));
    }

    @Test
    void aNavigatorFliesWithAndWithoutTheFaultsAndIsNotReplayed() throws IOException {
        AtomicInteger made = new AtomicInteger();
        Path out = folder.resolve("own");
        Simulation faulty = simulation.set("faults", OUTAGE);
        FlightResult flight = faulty.navigator(context -> {
                    made.incrementAndGet();
                    return AidedNavigator.with(List.of()).create(context);
                })
                .fly(out);
        assertThat(made).hasValue(2);
        assertThat(flight.frames()).isEqualTo(faulty.fly().frames());
        assertThat(out.resolve("report.html")).content().contains("a navigator");

        Cli.run("score", out).succeeded();
        assertThat(Cli.summary(out).at("/data/user_code/description").asText()).isEqualTo("a navigator");
        Cli.run("replay", out, "--out", folder.resolve("again")).refused("(a navigator)", "cannot repeat it");
    }

    @Test
    void aNavigatorThatPublishesNothingHasNoAccuracy() {
        Simulation mute = simulation.navigator(context -> new Navigator() {
            @Override
            public Verdict receive(Packet packet) {
                throw new IllegalStateException("not written yet");
            }

            @Override
            public void fly(long frame, Shedding shed) {}
        });
        for (FlightResult flight : List.of(mute.fly(), mute.fly(folder.resolve("mute")))) {
            assertThat(flight.frames()).isEmpty();
            assertThat(flight.events()).extracting(FlightResult.Event::kind).contains(EventKind.STAGE_FAILED);
            assertThatIllegalStateException().isThrownBy(flight::accuracy).withMessageContaining("no solution");
        }
    }

    @Test
    void anAidingSourceIsStartedByTheNavigator() {
        Simulation aided = simulation.aiding(new AidingPlan() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public AidingSource start(AidingContext context) {
                throw new IllegalStateException("started");
            }
        });
        assertThatIllegalStateException().isThrownBy(aided::fly).withMessage("started");
        assertThatIllegalArgumentException()
                .isThrownBy(aided.navigator(AidedNavigator.with(List.of()))::fly)
                .withMessageContaining("not both");
    }
}
