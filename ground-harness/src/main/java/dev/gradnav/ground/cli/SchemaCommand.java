package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.scenario.ScenarioSchema;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code gradnav schema}. */
@Command(
        name = "schema",
        description = "Print the scenario's JSON Schema, for editors.",
        footer = {"%nExample:", "  gradnav schema > scenario.schema.json"})
final class SchemaCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Override
    public Integer call() throws IOException {
        gradnav.out().print(new String(Json.pretty(ScenarioSchema.json()), StandardCharsets.UTF_8));
        return 0;
    }
}
