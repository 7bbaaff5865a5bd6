package dev.gradnav.ground.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErrorProfileTest {
    private final ErrorProfile reference = profile(bin -> 10);

    /** With one bin of eight at 50 m the RMS is exactly twice 10 m; with two it is more. */
    @Test
    void recoveryIsTheStartOfTheFirstGoodOrbit() {
        assertThat(profile(bin -> bin < 12 ? 50 : 10).recoveryS(550, reference)).hasValue(550);
    }

    @Test
    void aRelapseWithinAnOrbitPutsRecoveryOff() {
        assertThat(profile(bin -> bin == 14 ? 500 : 10).recoveryS(500, reference))
                .hasValue(1000);
    }

    @Test
    void anErrorThatStaysHighNeverRecovers() {
        assertThat(profile(bin -> 21).recoveryS(500, reference)).isEmpty();
    }

    private static ErrorProfile profile(IntToDoubleFunction errorM) {
        return new ErrorProfile(
                100,
                IntStream.range(0, 40)
                        .mapToObj(bin -> Math.pow(errorM.applyAsDouble(bin), 2))
                        .toList());
    }
}
