package org.railfabric.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.ScenarioReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How a command is told its scenario. */
final class ScenarioOptions {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario file, in YAML.")
    private Path file = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed, not the scenario's.")
    private @Nullable Long seed;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, as in --set radio.loss=0.1. May be repeated.")
    private List<String> settings = new ArrayList<>();

    Scenario read() {
        List<String> all = new ArrayList<>(settings);
        if (seed != null) {
            all.add("seed=" + seed);
        }
        return ScenarioReader.read(file, all);
    }

    /** The file's name without its ending. */
    String name() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
