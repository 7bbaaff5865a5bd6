package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.gravity.GivenConstants;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.recovery.RecoveryFindings;
import dev.gradnav.ground.recovery.RecoveryFolder;
import dev.gradnav.ground.recovery.RecoveryOptions;
import dev.gradnav.ground.recovery.RecoverySummary;
import dev.gradnav.ground.setup.NamedModel;
import dev.gradnav.sim.environment.Body;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the gravity solver. */
final class SolverOptions {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the field.")
    private Path out;

    @Option(names = "--kaula", description = "Regularise by Kaula's rule.")
    private boolean kaula;

    @Option(
            names = "--reference",
            paramLabel = "MODEL",
            description = "A gravity file to start from, or builtin. Default: a start of zero.")
    private @Nullable String reference;

    @Mixin
    private ConstantsOptions.OfReference referenceConstants;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int maxIterations = 500;

    RecoveryFolder folder() {
        return new RecoveryFolder(out);
    }

    RecoveryOptions options(
            int degree,
            RecoveryOptions.Energy energy,
            String comparison,
            GivenConstants comparisonConstants,
            Operator operator) {
        Converters.requireWithin("--degree", degree, 2, RecoveryOptions.MAX_DEGREE);
        Converters.requireWithin("--max-iterations", maxIterations, 1, 100_000);
        GivenConstants given = referenceConstants.given();
        if (reference == null && given.values().isPresent()) {
            throw new InputException(given.names() + " describe the file of --reference; give that, or leave them out");
        }
        Optional<NamedModel> start =
                Optional.ofNullable(reference).map(name -> ofTheEarth(name, RecoveryOptions.MAX_DEGREE, given));
        NamedModel compared = ofTheEarth(comparison, degree, comparisonConstants);
        Stream.concat(start.stream(), Stream.of(compared))
                .flatMap(named -> named.notes().stream())
                .distinct()
                .forEach(operator::note);
        return new RecoveryOptions(degree, energy, kaula, start, compared, maxIterations);
    }

    /** Prints a recovery's result, and returns the exit status. */
    int print(RecoverySummary summary, GradNav gradnav) {
        gradnav.print(new RecoveryFindings(summary).lines(), out);
        if (!summary.converged()) {
            gradnav.operator()
                    .note("the field did not converge; lower --degree, add --kaula, or raise --max-iterations");
        }
        return summary.converged() ? 0 : GradNav.FAILURE;
    }

    private static NamedModel ofTheEarth(String name, int degree, GivenConstants given) {
        NamedModel named = NamedModel.load(name, Body.EARTH, degree, given);
        if (!Body.EARTH.owns(named.model())) {
            throw new InputException(
                    Path.of(name),
                    "has GM " + Decimals.exact(named.model().gm()) + " and radius "
                            + Decimals.exact(named.model().radiusM()) + "; give a model of the Earth, in SI units");
        }
        return named;
    }
}
