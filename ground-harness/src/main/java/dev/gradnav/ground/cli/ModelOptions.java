package dev.gradnav.ground.cli;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.setup.NamedModel;
import dev.gradnav.sim.environment.Body;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A gravity model, as the command line names it. */
final class ModelOptions {
    @Parameters(paramLabel = "MODEL", description = "A gravity model file, plain or gzipped, or builtin.")
    private String name;

    @Option(names = "--degree", paramLabel = "N", description = "The degree to go to. Default: the model's.")
    private @Nullable Integer degree;

    @Option(names = "--body", paramLabel = "BODY", description = "Whose built-in model: earth, moon or mars.")
    private Body body = Body.EARTH;

    @Mixin
    private ConstantsOptions.OfModel constants;

    GravityModel load(Operator operator) {
        if (degree != null) {
            Converters.requireWithin("--degree", degree, 0, GravityModel.MAX_DEGREE);
        }
        NamedModel named =
                NamedModel.load(name, body, degree == null ? GravityModel.MAX_DEGREE : degree, constants.given());
        named.notes().forEach(operator::note);
        GravityModel model = named.model();
        if (degree == null && model.degree() == GravityModel.MAX_DEGREE) {
            operator.note(name + " is used to degree " + GravityModel.MAX_DEGREE + ", the kernel's limit");
        }
        if (degree != null && degree > model.degree()) {
            throw new InputException("--degree is " + degree + ", but " + name + " ends at degree " + model.degree()
                    + "; lower it, or give a fuller model");
        }
        return model;
    }
}
