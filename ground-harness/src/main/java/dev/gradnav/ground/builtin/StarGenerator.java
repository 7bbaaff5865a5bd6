package dev.gradnav.ground.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gradnav.sim.environment.BuiltinStars;
import dev.gradnav.sim.environment.Star;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Makes the built-in star catalogue from {@code data/stars.8.json} of the npm package d3-celestial. */
public final class StarGenerator {
    private StarGenerator() {}

    /** Takes the GeoJSON file and the folder to write to. */
    public static void main(String[] args) throws IOException {
        List<Star> stars = new ArrayList<>();
        for (JsonNode feature : new ObjectMapper().readTree(new File(args[0])).required("features")) {
            JsonNode coordinates = feature.requiredAt("/geometry/coordinates");
            Vector3D direction = new Vector3D(
                    Math.toRadians(coordinates.get(0).asDouble()),
                    Math.toRadians(coordinates.get(1).asDouble()));
            stars.add(new Star(
                    feature.required("id").asInt(),
                    feature.requiredAt("/properties/mag").asDouble(),
                    direction));
        }
        BuiltinStars.write(stars, Path.of(args[1]));
    }
}
