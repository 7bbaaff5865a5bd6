package dev.gradnav.flight.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.Fixtures;
import dev.gradnav.flight.aiding.builtin.BuiltinAiding;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AugmentedStatesTest {
    private final Upload upload = Fixtures.upload(30, 10, FilterKind.AUGMENTED, Set.of(Nuisance.DENSITY));

    /** The covariance between the orbit and the drag's mean is that mean's variance times its effect on the orbit. */
    @Test
    void theDragsSensitivityMatchesDifferences() {
        Estimate centre = predicted(0);
        Estimate more = predicted(1);
        int mean = centre.layout.state(Nuisance.DRAG, 0);
        for (int axis = 0; axis < 3; axis++) {
            double movedM =
                    more.state.position().get(axis) - centre.state.position().get(axis);
            assertThat(centre.covariance(axis, mean) / centre.covariance(mean, mean))
                    .isCloseTo(movedM, within(0.01));
        }
        assertThat(more.state.position().addScaled(-1, centre.state.position()).norm())
                .isBetween(0.5, 2.0);
    }

    /** Schmidt's filter, for one estimated and one considered state that are measured as their sum. */
    @Test
    void aConsideredParameterKeepsItsValueAndItsVariance() {
        Estimate estimate = started();
        int bias = estimate.layout.state(Nuisance.CAMERA_ALIGNMENT, 0);
        int density = estimate.layout.state(Nuisance.DENSITY, 0);
        double[] jacobian = new double[estimate.layout.size()];
        jacobian[bias] = 1e5;
        jacobian[density] = 100;
        Innovations innovations = new Innovations();
        innovations.begin(0);
        Correction correction = new Correction(estimate, innovations, new BurnSearch(upload, estimate.layout), 5);
        correction.begin();
        correction.offer(0, 3, jacobian, 1, Control.ACCEPT);
        correction.apply();
        assertThat(estimate.parameters[density]).isZero();
        assertThat(1e5 * estimate.parameters[bias]).isCloseTo(1, within(1e-12));
        assertThat(1e4 * estimate.covariance(density, density)).isCloseTo(1, within(1e-12));
        assertThat(1e10 * estimate.covariance(bias, bias)).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(1e7 * estimate.covariance(bias, density)).isCloseTo(-1.0 / 3, within(1e-12));
    }

    private Estimate started() {
        Estimate estimate = new Estimate(BuiltinAiding.states(upload).layout());
        estimate.start(upload.guess());
        return estimate;
    }

    private Estimate predicted(double extraDrag) {
        OrbitFilter filter =
                new OrbitFilter(upload, BuiltinAiding.states(upload).layout());
        Estimate estimate = filter.estimate();
        estimate.parameters[estimate.layout.state(Nuisance.DRAG, 0)] = extraDrag;
        filter.predict(Fixtures.START_S + 600);
        return estimate;
    }
}
