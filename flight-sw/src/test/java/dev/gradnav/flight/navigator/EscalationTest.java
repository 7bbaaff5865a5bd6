package dev.gradnav.flight.navigator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gradnav.flight.navigator.Escalation.State;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each transition, in an orbit of 5,400 s. */
class EscalationTest {
    private final Escalation escalation = new Escalation(5400);

    @Test
    void eachRelapseGoesOneStepFurther() {
        assertThat(IntStream.range(0, 5).mapToObj(i -> escalation.diverged(1000 * i, false)))
                .containsExactly(
                        State.WIDENED, State.WIDENED_AGAIN, State.BOTH_PLANES, State.FELL_BACK, State.FELL_BACK);
        assertThat(escalation.allowsBurn()).isFalse();
    }

    @Test
    void anActionThatHeldIsNoReasonToGoFurther() {
        escalation.diverged(0, false);
        assertThat(escalation.diverged(100, true)).isEqualTo(State.WIDENED);
        assertThat(escalation.diverged(5501, false)).isEqualTo(State.WIDENED);
    }

    @Test
    void twoBurnsInARowAreBelievedAndThenItWidens() {
        escalation.burnAdopted(0);
        assertThat(escalation.state()).isEqualTo(State.BURN_ADOPTED);
        assertThat(escalation.allowsBurn()).isTrue();
        escalation.burnAdopted(600);
        assertThat(escalation.state()).isEqualTo(State.BURN_ADOPTED_AGAIN);
        assertThat(escalation.allowsBurn()).isFalse();
        assertThat(escalation.diverged(1200, false)).isEqualTo(State.WIDENED);
    }

    @Test
    void aDivergenceThatNoBurnExplainsWidensAfterOneToo() {
        escalation.burnAdopted(0);
        assertThat(escalation.diverged(600, false)).isEqualTo(State.WIDENED);
    }

    @ParameterizedTest
    @CsvSource({"1, CALM", "2, CALM", "3, CALM", "4, FELL_BACK"})
    void aQuietOrbitCalmsItButAFallbackAlsoNeedsMeasurements(int divergences, State unsettled) {
        IntStream.range(0, divergences).forEach(i -> escalation.diverged(0, false));
        escalation.review(5399, true);
        assertThat(escalation.state()).isNotEqualTo(State.CALM);
        escalation.review(5400, false);
        assertThat(escalation.state()).isEqualTo(unsettled);
        escalation.review(5400, true);
        assertThat(escalation.state()).isEqualTo(State.CALM);
    }
}
