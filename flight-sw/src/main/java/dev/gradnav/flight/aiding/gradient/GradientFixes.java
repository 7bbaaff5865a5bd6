package dev.gradnav.flight.aiding.gradient;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.PositionFixes;
import dev.gradnav.flight.aiding.gradient.fix.Fixer;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.Nuisance;
import java.util.function.Consumer;

/** Position fixes from the gradient samples, with the best biases that the filter has found. */
final class GradientFixes implements PositionFixes {
    /** An estimate that is surer than this may start a calibrating fix. */
    private static final double TRUSTED_M = 20e3;

    private final GradientBuffers buffers;
    private final Consumer<AttitudeScreen.Finding> findings;
    private final Fixer fixer;
    private final double intervalS;

    GradientFixes(AidingContext context, GradientBuffers buffers, Consumer<AttitudeScreen.Finding> findings) {
        this.buffers = buffers;
        this.findings = findings;
        fixer = new Fixer(context.upload(), buffers, context.events(), context.telemetry());
        intervalS = context.upload().sensors().gradiometerPeriodS()
                + context.upload().sensors().trackerPeriodS();
    }

    @Override
    public boolean next(double nowS, Estimate estimate, Estimate lastNominal) {
        buffers.screenAttitudes(nowS, findings);
        for (int i = 0; lastNominal.layout().has(Nuisance.GRADIENT_BIAS) && i < GradientComponent.COUNT; i++) {
            int bias = lastNominal.layout().state(Nuisance.GRADIENT_BIAS, i);
            fixer.offerBias(i, lastNominal.parameter(bias), Math.sqrt(lastNominal.covariance(bias, bias)));
        }
        return fixer.next(nowS, estimate.state(), estimate.positionVariance() < TRUSTED_M * TRUSTED_M);
    }

    @Override
    public OrbitState state() {
        return fixer.state();
    }

    @Override
    public Matrix3 covariance() {
        return fixer.fix().covariance();
    }

    @Override
    public double sigmaM() {
        return fixer.fix().sigmaM();
    }

    @Override
    public double velocitySigma() {
        return fixer.velocitySigma();
    }

    @Override
    public double intervalS() {
        return intervalS;
    }

    void declareSaved(StateSections sections) {
        sections.add("fixes", 1, StateSections.SMALL_BYTES + fixer.savedBytesMax(), fixer::transfer);
    }
}
