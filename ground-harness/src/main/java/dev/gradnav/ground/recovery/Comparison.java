package dev.gradnav.ground.recovery;

import dev.gradnav.ground.setup.NamedModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;

/** Recovered coefficients and their calibrated and formal errors, beside those of another model. */
record Comparison(Terms terms, RealVector values, RealVector sigmas, RealVector formalSigmas, RealVector other) {
    /** Above the other model's degree there is taken to be no difference. */
    static Comparison of(Terms terms, RealVector values, RealVector sigmas, RealVector formalSigmas, NamedModel model) {
        RealVector beyond = terms.vector((n, m, sine) -> n > model.model().degree() ? 1 : 0);
        return new Comparison(
                terms,
                values,
                sigmas,
                formalSigmas,
                terms.vector(model.tideFreeLike(terms.like(), terms.degree())).add(values.ebeMultiply(beyond)));
    }

    RealVector difference() {
        return values.subtract(other);
    }

    /** The degree up to which the signal exceeds both the error and the difference. */
    int resolvedDegree() {
        double[] signal = terms.amplitudesM(values);
        double[] errors = terms.amplitudesM(sigmas);
        double[] differences = terms.amplitudesM(difference());
        double[] known = terms.amplitudesM(other);
        return IntStream.rangeClosed(Terms.LOWEST, terms.degree())
                .takeWhile(n -> signal[n] > errors[n] && known[n] > differences[n])
                .max()
                .orElse(0);
    }

    RecoverySummary.Geoid geoid(int comparedToDegree, double differenceOutsidePolarGapsM) {
        double radiusM = terms.like().radiusM();
        return new RecoverySummary.Geoid(
                comparedToDegree,
                radiusM * sigmas.getNorm(),
                radiusM * formalSigmas.getNorm(),
                radiusM * difference().getNorm(),
                differenceOutsidePolarGapsM);
    }

    Map<String, RecoverySummary.Coefficient> lowDegree() {
        Map<String, RecoverySummary.Coefficient> low = new LinkedHashMap<>();
        low.put("c20", at(terms.first(0, false)));
        low.put("c22", at(terms.first(2, false)));
        low.put("s22", at(terms.first(2, true)));
        return low;
    }

    List<RecoverySummary.Degree> degrees(Convergence convergence) {
        double[] signal = terms.amplitudesM(values);
        double[] errors = terms.amplitudesM(sigmas);
        double[] formal = terms.amplitudesM(formalSigmas);
        double[] differences = terms.amplitudesM(difference());
        return IntStream.rangeClosed(Terms.LOWEST, terms.degree())
                .mapToObj(n -> new RecoverySummary.Degree(
                        n, signal[n], errors[n], formal[n], differences[n], convergence.rate(n)))
                .toList();
    }

    private RecoverySummary.Coefficient at(int index) {
        return new RecoverySummary.Coefficient(values.getEntry(index), sigmas.getEntry(index), other.getEntry(index));
    }
}
