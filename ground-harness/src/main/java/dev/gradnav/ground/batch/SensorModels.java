package dev.gradnav.ground.batch;

import dev.gradnav.flight.aiding.gradient.GradientErrors;
import dev.gradnav.flight.aiding.refraction.StarSight;
import dev.gradnav.flight.aiding.refraction.air.AirProfile;
import dev.gradnav.flight.aiding.refraction.air.Mesh;
import dev.gradnav.flight.aiding.refraction.air.Unresolved;
import dev.gradnav.flight.math.Matrix3;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.GradientModel;
import dev.gradnav.flight.model.OrbitState;
import dev.gradnav.flight.model.RefractionModel;
import dev.gradnav.flight.packet.GradientComponent;
import dev.gradnav.flight.upload.DataSheet;
import dev.gradnav.flight.upload.Nuisance;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.measurement.Measurements;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** What the flight software's measurement models make of a node's measurements. */
final class SensorModels {
    /**
     * A refraction angle's equation is expanded about the predicted angle, unless that is this far from the measured.
     */
    private static final double NEAR_SIGMAS = 5;

    /**
     * One measurement.
     *
     * @param byParameters its derivative by the segment's unknowns, leaving out what they do to the orbit
     * @param byPosition is zero unless it was asked for
     */
    record Row(Residual residual, RealVector byParameters, Vector3 byPosition) {}

    private final Upload upload;
    private final Unknowns unknowns;
    private final BatchOptions options;
    private final double stepS;
    private final FieldNoise fieldNoise;
    private final Optional<AirProfile> profile;
    private final List<GradientComponent> components;
    private final GradientModel gradients;
    private final GradientErrors errors;
    private final RefractionModel refraction;
    private final StarSight sight;
    private final Matrix3 attitude = new Matrix3();
    private final double omittedVariance;
    private final double densityVariance;

    SensorModels(Upload upload, Unknowns unknowns, BatchOptions options, double stepS) {
        this(upload, unknowns, options, stepS, FieldNoise.NONE);
    }

    private SensorModels(Upload upload, Unknowns unknowns, BatchOptions options, double stepS, FieldNoise fieldNoise) {
        this.upload = upload;
        this.unknowns = unknowns;
        this.options = options;
        this.stepS = stepS;
        this.fieldNoise = fieldNoise;
        profile = upload.atmosphere()
                .map(air -> new AirProfile(air, upload.surroundings().oblateLimb()));
        components = options.components().stream().sorted().toList();
        gradients = new GradientModel(upload.gradientField(), true);
        errors = new GradientErrors(upload, unknowns.layout());
        sight = new StarSight(upload, unknowns.layout(), profile.orElse(null));
        refraction = sight.model();
        omittedVariance = Upload.samplesSharingOmission(stepS) * Math.pow(upload.omittedGradientE(), 2);
        // This much of a Gauss-Markov process is left about its mean over a segment.
        densityVariance = Math.pow(upload.errors().densityError(), 2)
                * Math.min(1, options.span().segmentS() / (3 * upload.errors().densityCorrelationS()));
    }

    SensorModels with(Unknowns others) {
        return new SensorModels(upload, others, options, stepS, fieldNoise);
    }

    SensorModels with(FieldNoise other) {
        return new SensorModels(upload, unknowns, options, stepS, other);
    }

    FieldNoise fieldNoise() {
        return fieldNoise;
    }

    /** The usual time between gradient samples. */
    double stepS() {
        return stepS;
    }

    /** The nodes of the air's mesh that a segment's rays pass between. None under the refraction law. */
    Set<Integer> meshNodes(Arc.Segment segment, List<Dynamics.Point> orbit) {
        Set<Integer> nodes = new HashSet<>();
        Mesh mesh = new Mesh();
        for (int i = 0; profile.isPresent() && i < segment.nodes().size(); i++) {
            for (Measurements.Sighting star : segment.nodes().get(i).stars()) {
                if (sight.sight(star.timeS(), orbit.get(i).state().position(), star.direction())) {
                    mesh.locate(profile.get().latitudeRad(), profile.get().longitudeRad());
                    IntStream.range(0, Mesh.CORNERS).map(mesh::node).forEach(nodes::add);
                }
            }
        }
        return nodes;
    }

    /** The rows of a node, in an order that depends on the node alone. The parameters are those of its segment. */
    List<Row> rows(
            Arc.Node node,
            OrbitState state,
            int segment,
            double segmentS,
            RealVector parameters,
            boolean differentiated) {
        List<Row> rows = new ArrayList<>();
        for (Measurements.Gradient sample : node.gradients()) {
            gradients.evaluate(node.timeS(), state.position(), sample.attitude().toMatrix(attitude));
            double[][] jacobians = new double[GradientComponent.COUNT][unknowns.size()];
            errors.differentiate(gradients, node.timeS(), segmentS, jacobians);
            for (GradientComponent component : components) {
                double measuredE = sample.valuesE()[component.ordinal()];
                if (Double.isFinite(measuredE)) {
                    RealVector byParameters = new ArrayRealVector(jacobians[component.ordinal()], false);
                    rows.add(new Row(
                            new Residual(
                                    node.timeS(),
                                    component.ordinal(),
                                    measuredE - gradients.valueE(component) - byParameters.dotProduct(parameters),
                                    sigmaE(sample, component)),
                            byParameters,
                            differentiated ? gradients.byPosition(component, new Vector3()) : new Vector3()));
                }
            }
        }
        node.stars().forEach(star -> rows.add(row(node, star, state, segment, parameters)));
        return rows;
    }

    private double sigmaE(Measurements.Gradient sample, GradientComponent component) {
        DataSheet sensors = upload.sensors();
        return Math.sqrt(Math.pow(sensors.gradientNoiseE().get(component.ordinal()), 2)
                + omittedVariance
                + fieldNoise.addedE2(sample.timeS(), component.ordinal())
                + sample.rateVarianceE2()
                + Math.pow(sensors.attitudeNoiseRad(), 2) * gradients.attitudeSensitivity(component));
    }

    /**
     * The angle is exponential in height. Expanded near the measured angle, its equation is nearly linear in position.
     */
    private Row row(Arc.Node node, Measurements.Sighting star, OrbitState state, int segment, RealVector parameters) {
        double noiseRad = upload.sensors().refractionNoiseRad();
        double[] jacobian = new double[unknowns.size()];
        RealVector byParameters = new ArrayRealVector(jacobian, false);
        if (!sight.sight(star.timeS(), state.position(), star.direction())
                || (sight.needsAttitude() && star.attitude().isEmpty())) {
            return new Row(
                    new Residual(star.timeS(), Residual.REFRACTION, Double.NaN, noiseRad), byParameters, new Vector3());
        }
        if (star.camera() < upload.sensors().cameras()) {
            star.attitude().ifPresent(known -> known.toMatrix(attitude));
            sight.addAlignment(star.camera(), state, attitude, jacobian);
        }
        double alignedRad = Math.max(star.angleRad() - byParameters.dotProduct(parameters), 0);
        double reachRad = NEAR_SIGMAS * noiseRad;
        refraction.lineariseAt(
                Math.max(alignedRad - reachRad, Math.min(alignedRad + reachRad, refraction.solveAngle())));
        unknowns.layout().put(jacobian, Nuisance.DENSITY, 0, refraction.byLogDensity());
        double airVariance =
                profile.map(air -> addAir(air, segment, jacobian) + unresolvedVariance(air, node, star, state))
                                .orElse(0.0)
                        / Math.pow(refraction.slopeMRad(), 2);
        return new Row(
                new Residual(
                        star.timeS(),
                        Residual.REFRACTION,
                        star.angleRad() - refraction.linearAngleRad() - byParameters.dotProduct(parameters),
                        Math.sqrt(noiseRad * noiseRad
                                + airVariance
                                + densityVariance * Math.pow(refraction.byLogDensity(), 2))),
                byParameters,
                refraction.byPosition(new Vector3()));
    }

    /** Fills in a ray's Jacobian by the air's unknowns. If it has none, returns the variance of its height instead. */
    private double addAir(AirProfile air, int segment, double[] jacobian) {
        unknowns.air().ifPresent(plan -> {
            plan.departure().locate(air);
            plan.departure()
                    .differentiate(
                            air, plan.live().get(segment), 1 / refraction.slopeMRad(), jacobian, unknowns.firstOfAir());
        });
        return unknowns.air().isPresent() ? 0 : air.sigmaM() * air.sigmaM();
    }

    private double unresolvedVariance(AirProfile air, Arc.Node node, Measurements.Sighting star, OrbitState state) {
        long stars = node.stars().stream()
                .filter(other -> other.camera() == star.camera())
                .count();
        return new Unresolved(
                        upload.atmosphere().orElseThrow(), upload.sensors().refractionPeriodS())
                .variance(air, (int) stars, sight.sinkingMS(state));
    }
}
