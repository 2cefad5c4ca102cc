package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How a command is told its scenario. */
final class ScenarioOptions {
    @Parameters(
            paramLabel = "SCENARIO",
            arity = "0..1",
            description = "A scenario file, in YAML; or a GTFS feed, for a typical weekday from 07:00 to 09:00.")
    private @Nullable Path file;

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed, not the scenario's.")
    private @Nullable Long seed;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, as in --set radio.loss=0.1. May be repeated.")
    private List<String> settings = new ArrayList<>();

    boolean isGiven() {
        return file != null || seed != null || !settings.isEmpty();
    }

    Scenario read() {
        return read(ScenarioReader::read);
    }

    <T> T read(BiFunction<Path, List<String>, T> reader) {
        if (file == null) {
            throw new BadInput("name a scenario file, as in examples/metro-line.yaml");
        }
        List<String> all = new ArrayList<>(settings);
        if (seed != null) {
            all.add("seed=" + seed);
        }
        return reader.apply(file, all);
    }

    Path file() {
        return requireNonNull(file);
    }

    /** The file's name without its ending. */
    String name() {
        return String.valueOf(requireNonNull(file).toAbsolutePath().normalize().getFileName())
                .replaceFirst("\\.[^.]*$", "");
    }
}
