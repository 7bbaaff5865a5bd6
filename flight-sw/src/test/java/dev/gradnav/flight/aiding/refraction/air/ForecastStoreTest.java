package dev.gradnav.flight.aiding.refraction.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.packet.ForecastCommitPacket;
import dev.gradnav.flight.packet.ForecastPiecePacket;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.AirLevels;
import dev.gradnav.flight.upload.Atmosphere;
import dev.gradnav.flight.upload.Forecast;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** The climatology lies at the nominal heights, so the table's offset from them tells which forecast is in use. */
class ForecastStoreTest {
    private static final double DAY_S = 86400;
    private static final int LEVEL = 7;

    private final Atmosphere atmosphere =
            Fixtures.underWeather(Optional.empty()).atmosphere().orElseThrow();
    private final AirProfile profile = new AirProfile(atmosphere, false);
    private final ForecastStore store = new ForecastStore(atmosphere, profile);

    @Test
    void aForecastTakesEffectWholeOrNotAtAll() {
        assertThat(upload(forecast(0, 100), piece -> true)).isEqualTo(Verdict.ACCEPTED);
        assertThat(offsetM(profile, 0)).isCloseTo(100, within(1.0));

        byte[] second = forecast(0, -300);
        assertThat(upload(second, piece -> piece != 2)).isEqualTo(Verdict.BAD_CRC);
        assertThat(offsetM(profile, 0)).isCloseTo(100, within(1.0));

        assertThat(upload(second, piece -> piece == 2)).isEqualTo(Verdict.ACCEPTED);
        assertThat(offsetM(profile, 0)).isCloseTo(-300, within(1.0));
    }

    @Test
    void aRepeatedCommitChangesNothing() {
        upload(forecast(0, 100), piece -> true);

        assertThat(upload(forecast(0, 100), piece -> false)).isEqualTo(Verdict.ACCEPTED);
        assertThat(store.edition()).isOne();
    }

    @Test
    void whatIsNoForecastForTodayIsRefused() {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);

        assertThat(upload(noise, piece -> true)).isEqualTo(Verdict.OUT_OF_RANGE);
        assertThat(upload(new byte[0], piece -> true)).isEqualTo(Verdict.OUT_OF_RANGE);
        assertThat(upload(forecast(-6, 100), piece -> true)).isEqualTo(Verdict.LATE);
        assertThat(upload(forecast(6, 100), piece -> true)).isEqualTo(Verdict.EARLY);
        assertThat(store.store(piece(Forecast.MAX_BYTES))).isEqualTo(Verdict.OUT_OF_RANGE);
        assertThat(offsetM(profile, 0)).isCloseTo(0, within(1.0));
    }

    @Test
    void anAgeingForecastIsTrustedLessAndThenGivesWayToTheClimatology() {
        upload(forecast(0, 100), piece -> true);

        offsetM(profile, 0);
        assertThat(profile.sigmaM()).isLessThan(100);
        assertThat(offsetM(profile, 3)).isCloseTo(50, within(1.0));
        assertThat(offsetM(profile, 5)).isCloseTo(0, within(1.0));
        assertThat(profile.sigmaM()).isCloseTo(200, within(1e-9));
    }

    @Test
    void aCheckpointKeepsIt() {
        upload(forecast(0, 100), piece -> true);
        StateImage image = new StateImage(ByteBuffer.allocate(store.savedBytesMax()));
        store.transfer(image.saving());

        AirProfile restarted = new AirProfile(atmosphere, false);
        new ForecastStore(atmosphere, restarted)
                .transfer(new StateImage(image.bytes().flip()).restoring());

        assertThat(offsetM(restarted, 0)).isCloseTo(100, within(1.0));
    }

    private static byte[] forecast(double days, double metres) {
        return Forecast.of(Fixtures.uniform(Fixtures.START_S + days * DAY_S, metres), 50e3)
                .toByteArray();
    }

    /** Sends some of the pieces, last first, and the commit. */
    private Verdict upload(byte[] bytes, IntPredicate sent) {
        int size = ForecastPiecePacket.DATA.count();
        for (int number = bytes.length / size; number >= 0; number--) {
            Packet piece = piece(number * size);
            for (int i = 0; i < size && number * size + i < bytes.length; i++) {
                piece.set(ForecastPiecePacket.DATA, i, Byte.toUnsignedInt(bytes[number * size + i]));
            }
            if (sent.test(number)) {
                assertThat(store.store(piece)).isEqualTo(Verdict.ACCEPTED);
            }
        }
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return store.commit(
                new Packet()
                        .begin(ForecastCommitPacket.LAYOUT, 0)
                        .set(ForecastCommitPacket.LENGTH, bytes.length)
                        .set(ForecastCommitPacket.CHECKSUM, crc.getValue()),
                Fixtures.START_S);
    }

    private static Packet piece(int offset) {
        return new Packet().begin(ForecastPiecePacket.LAYOUT, 0).set(ForecastPiecePacket.OFFSET, offset);
    }

    /** An angle goes as the root of the Earth's radius. */
    private static double offsetM(AirProfile air, double days) {
        air.load(Fixtures.START_S + days * DAY_S, Vector3.of(1, 0, 0), Vector3.of(0, 1, 0));
        air.lookUp(Math.log(AirLevels.angleRad(LEVEL) * Math.sqrt(6378137 / AirLevels.MEAN_RADIUS_M)));
        return air.tableHeightM() - AirLevels.nominalHeightM(LEVEL);
    }
}
