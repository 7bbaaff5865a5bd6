package dev.gradnav.ground.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Makes the pages' coastlines from {@code land-110m.json} of the npm package world-atlas. */
public final class CoastlineGenerator {
    private static final double UNITS_PER_DEGREE = 10;

    private CoastlineGenerator() {}

    /** Takes the TopoJSON file and the folder to write to. */
    public static void main(String[] args) throws IOException {
        JsonNode topology = new ObjectMapper().readTree(new File(args[0]));
        StringBuilder script = new StringBuilder("""
                // Made by CoastlineGenerator from Natural Earth. Each line is a run of steps east and north, in tenths
                // of a degree. Its first step is from 0 E, 0 N.
                const COASTLINES = [
                """);
        for (JsonNode arc : topology.required("arcs")) {
            script.append(line(arc, topology.required("transform"))).append(",\n");
        }
        Files.writeString(Path.of(args[1], "coastlines.js"), script.append("];\n"));
    }

    /** TopoJSON has steps too, but in its own units. Positions are rounded and not steps, so that no error adds up. */
    private static String line(JsonNode arc, JsonNode transform) {
        StringJoiner steps = new StringJoiner(",", "[", "]");
        long[] position = new long[2];
        long[] written = new long[2];
        for (JsonNode step : arc) {
            for (int axis = 0; axis < 2; axis++) {
                position[axis] += step.required(axis).asLong();
                double degrees = transform.requiredAt("/translate/" + axis).asDouble()
                        + transform.requiredAt("/scale/" + axis).asDouble() * (double) position[axis];
                long units = Math.round(degrees * UNITS_PER_DEGREE);
                steps.add(Long.toString(units - written[axis]));
                written[axis] = units;
            }
        }
        return steps.toString();
    }
}
