package dev.gradnav.sim.truth;

import dev.gradnav.flight.gravity.GravityModel;
import org.jspecify.annotations.Nullable;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider.NormalizedSphericalHarmonics;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.time.AbsoluteDate;

/**
 * A model's coefficients for Orekit, laid out in the order that its recursion reads them. Orekit's own provider passes
 * each through three calls and two range checks, which is slow until the compiler has inlined them all.
 */
final class HarmonicsByOrder implements NormalizedSphericalHarmonicsProvider {
    private final GravityModel model;
    private final int stride;
    private final double[] cosine;
    private final double[] sine;

    HarmonicsByOrder(GravityModel model) {
        this.model = model;
        stride = model.degree() + 1;
        cosine = new double[stride * stride];
        sine = new double[stride * stride];
        for (int m = 0; m < stride; m++) {
            for (int n = m; n < stride; n++) {
                cosine[m * stride + n] = model.c(n, m);
                sine[m * stride + n] = model.s(n, m);
            }
        }
    }

    @Override
    public NormalizedSphericalHarmonics onDate(AbsoluteDate date) {
        return new Dated(date, stride, cosine, sine);
    }

    @Override
    public int getMaxDegree() {
        return model.degree();
    }

    @Override
    public int getMaxOrder() {
        return model.degree();
    }

    @Override
    public double getMu() {
        return model.gm();
    }

    @Override
    public double getAe() {
        return model.radiusM();
    }

    @Override
    public @Nullable AbsoluteDate getReferenceDate() {
        return null;
    }

    @Override
    public TideSystem getTideSystem() {
        return TideSystem.UNKNOWN;
    }

    @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
    private record Dated(AbsoluteDate date, int stride, double[] cosine, double[] sine)
            implements NormalizedSphericalHarmonics {
        @Override
        public AbsoluteDate getDate() {
            return date;
        }

        @Override
        public double getNormalizedCnm(int n, int m) {
            return cosine[m * stride + n];
        }

        @Override
        public double getNormalizedSnm(int n, int m) {
            return sine[m * stride + n];
        }
    }
}
