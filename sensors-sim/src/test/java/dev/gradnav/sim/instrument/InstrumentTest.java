package dev.gradnav.sim.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.flight.packet.AttitudePacket;
import dev.gradnav.flight.packet.GradiometerPacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketCheck;
import dev.gradnav.flight.packet.RefractionPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.sim.environment.BuiltinGravity;
import dev.gradnav.sim.environment.BuiltinStars;
import dev.gradnav.sim.environment.ConstantSpaceWeather;
import dev.gradnav.sim.environment.Star;
import dev.gradnav.sim.environment.StarField;
import dev.gradnav.sim.environment.World;
import dev.gradnav.sim.instrument.refraction.RefractionCamera;
import dev.gradnav.sim.instrument.refraction.Sky;
import dev.gradnav.sim.truth.Forces;
import dev.gradnav.sim.truth.InstrumentAxes;
import dev.gradnav.sim.truth.Mission;
import dev.gradnav.sim.truth.Noise;
import dev.gradnav.sim.truth.Pose;
import dev.gradnav.sim.truth.Spacecraft;
import dev.gradnav.sim.truth.SurfaceForces;
import dev.gradnav.sim.truth.TrueGradients;
import dev.gradnav.sim.truth.TruthPropagator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

class InstrumentTest {
    private static final double START_S = 1_133_352_017;
    private static final double RADIUS_M = 6678140;
    private static final double ARCSEC = Constants.ARC_SECONDS_TO_RADIANS;
    private static final Sampling EVERY_10_S = new Sampling(10, 0);
    private static final World WORLD = World.builtin();
    private static final GravityModel POINT_MASS = BuiltinGravity.load().truncatedTo(0);
    private static final Mission MISSION = new Mission(
            WORLD,
            new TruthPropagator(
                            WORLD,
                            new Forces(POINT_MASS, 1, 0, 0, new ConstantSpaceWeather(100, 100, 0), false, List.of()))
                    .propagate(
                            START_S,
                            new PVCoordinates(
                                    new Vector3D(RADIUS_M, 0, 0),
                                    new Vector3D(0, Math.sqrt(POINT_MASS.gm() / RADIUS_M), 0)),
                            11000,
                            seconds -> {}),
            SurfaceForces.NONE,
            START_S);
    private final Noise noise = new Noise(1);

    @Test
    void theGradiometerAddsItsErrorsToTheTextbookTensor() {
        Gradiometer.Settings settings = new Gradiometer.Settings(
                EVERY_10_S,
                List.of(0.0, 0.0, 0.0, 0.0, 0.3, 0.0),
                List.of(5.0, 0.0, 0.0, 0.0, 0.0, 0.0),
                List.of(0.0, 2.0, 0.0, 0.0, 0.0, 0.0),
                List.of(0.0, 0.0, 0.0, 0.5, 0.0, 0.0),
                0);
        List<Packet> packets =
                fly(new Gradiometer(settings, MISSION, new TrueGradients(MISSION.world(), POINT_MASS, false), noise));
        double central = POINT_MASS.gm() / Math.pow(RADIUS_M, 3) * 1e9;
        Packet hourOn = packets.get(360);
        assertThat(hourOn.get(GradiometerPacket.GRADIENT, 0)).isCloseTo(2 * central + 5, within(1e-6));
        assertThat(hourOn.get(GradiometerPacket.GRADIENT, 1)).isCloseTo(-central + 2, within(1e-6));
        assertThat(rms(packets.stream().mapToDouble(packet -> packet.get(GradiometerPacket.GRADIENT, 3))))
                .isCloseTo(0.5 / Math.sqrt(2), withinPercentage(1));
        assertThat(packets.get(543).get(GradiometerPacket.GRADIENT, 3))
                .isCloseTo(packets.get(0).get(GradiometerPacket.GRADIENT, 3), within(0.002));
        assertThat(rms(packets.stream().mapToDouble(packet -> packet.get(GradiometerPacket.GRADIENT, 4))))
                .isCloseTo(0.3, withinPercentage(7));
    }

    @Test
    void theQuaternionTurnsInstrumentAxesIntoInertialOnes() {
        Packet packet = fly(new StarTracker(new StarTracker.Settings(EVERY_10_S, 0), noise))
                .get(100);
        double travelled = 2 * Math.PI * 1000 / MISSION.orbitPeriodS();
        assertThat(packet.get(AttitudePacket.QUATERNION, 3) / packet.get(AttitudePacket.QUATERNION, 0))
                .isCloseTo(Math.tan(travelled / 2), within(1e-9));
    }

    @Test
    void starsLieBehindTheLimbAndCarryOneArcsecondOfError() {
        List<Packet> exact = fly(camera(0, 0));
        List<Packet> noisy = fly(camera(0, ARCSEC));
        DoubleStream.Builder errors = DoubleStream.builder();
        for (int i = 0; i < exact.size(); i++) {
            Packet packet = exact.get(i);
            PVCoordinates state = MISSION.trajectory().at(packet.timeS());
            for (int star = 0; star < packet.entries(); star++) {
                double a = packet.get(star, RefractionPacket.ANGLE, 0);
                double u = -state.getPosition().dotProduct(direction(packet, star));
                double heightKm = (Math.sqrt(RADIUS_M * RADIUS_M - u * u) + u * Math.tan(a) - 6378137) / 1000;
                assertThat(heightKm)
                        .isBetween(20.0, 50.0)
                        .isCloseTo(
                                -21.74089877 - 6.441326 * Math.log(a) + 69.21177057 * Math.pow(a, 0.9805),
                                within(1e-6));
                assertThat(direction(packet, star)
                                .dotProduct(state.getVelocity().normalize()))
                        .isLessThan(-0.9);
                assertThat(Math.abs(direction(packet, star).getZ())).isLessThan(Math.sin(Math.toRadians(5.01)));
                errors.add(noisy.get(i).get(star, RefractionPacket.ANGLE, 0) - a);
            }
        }
        assertThat(rms(errors.build())).isCloseTo(ARCSEC, withinPercentage(7));
    }

    @Test
    void aQuarterTurnOfAzimuthLooksAlongTheOrbitNormal() {
        assertThat(fly(camera(Math.PI / 2, 0)))
                .filteredOn(packet -> packet.entries() > 0)
                .isNotEmpty()
                .allMatch(packet -> direction(packet, 0).getZ() > 0.9);
    }

    @Test
    void addingASensorLeavesTheOthersNoiseUnchanged() {
        Supplier<Instrument> tracker = () -> new StarTracker(new StarTracker.Settings(EVERY_10_S, ARCSEC), noise);
        assertThat(fly(camera(0, ARCSEC), tracker.get()).stream()
                        .filter(packet -> packet.is(AttitudePacket.LAYOUT))
                        .map(Packet::toByteArray))
                .containsExactlyElementsOf(
                        fly(tracker.get()).stream().map(Packet::toByteArray).toList());
    }

    @Test
    void goceAxesAreFlightDirectionAntiNormalAndNadir() {
        Pose pose = new Spacecraft(MISSION.trajectory(), START_S, InstrumentAxes.GOCE, 0, noise).at(START_S + 100);
        Vector3D normal = pose.position().crossProduct(pose.velocity());
        assertThat(Vector3D.angle(pose.attitude().applyTo(Vector3D.PLUS_I), pose.velocity()))
                .isLessThan(1e-2);
        assertThat(Vector3D.angle(pose.attitude().applyTo(Vector3D.MINUS_J), normal))
                .isLessThan(1e-12);
        assertThat(Vector3D.angle(pose.attitude().applyTo(Vector3D.MINUS_K), pose.position()))
                .isLessThan(1e-12);
    }

    @Test
    void aConeHoldsTheStarsThatAFullSearchFinds() {
        List<Star> all = BuiltinStars.load(6);
        StarField field = new StarField(all);
        for (double declination = -1.57; declination < 1.58; declination += 0.157) {
            Vector3D axis = new Vector3D(7 * declination, declination);
            assertThat(field.within(axis, 0.2))
                    .isNotEmpty()
                    .isEqualTo(all.stream()
                            .filter(star -> Vector3D.angle(star.direction(), axis) <= 0.2)
                            .toList());
        }
    }

    private Instrument camera(double azimuthRad, double noiseRad) {
        return new RefractionCamera(
                new RefractionCamera.Settings(EVERY_10_S, 0, azimuthRad, Math.toRadians(10), noiseRad, 0),
                MISSION,
                new StarField(BuiltinStars.load(6)),
                new Sky(Sky.Settings.IDEAL, MISSION.world(), timeS -> 1),
                noise);
    }

    private List<Packet> fly(Instrument... instruments) {
        List<Packet> packets = new ArrayList<>();
        new SensorSuite(
                        new Spacecraft(MISSION.trajectory(), START_S, InstrumentAxes.ORBITAL, 0, noise),
                        START_S,
                        List.of(instruments))
                .emitUntil(START_S + 10860, packet -> packets.add(new Packet().load(packet)));
        assertThat(packets).allMatch(packet -> PacketCheck.verdict(packet) == Verdict.ACCEPTED);
        return packets;
    }

    private static Vector3D direction(Packet packet, int star) {
        return new Vector3D(IntStream.range(0, 3)
                .mapToDouble(axis -> packet.get(star, RefractionPacket.DIRECTION, axis))
                .toArray());
    }

    private static double rms(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
    }
}
