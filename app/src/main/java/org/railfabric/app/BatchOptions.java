package org.railfabric.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that do many runs share: where the runs go, and where their files. */
final class BatchOptions {
    static final int MAX_RUNS = 1_000_000;

    @Option(names = "--out", paramLabel = "DIR", description = "Where files go. Default: a new folder under runs/.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace earlier files in DIR.")
    private boolean force;

    @Mixin
    NodeOptions nodes = new NodeOptions();

    static void requireRuns(String option, int runs) {
        if (runs < 1 || runs > MAX_RUNS) {
            throw new BadInput(option + " must be from 1 to " + MAX_RUNS + ", not " + runs);
        }
    }

    static void requireNoDevices(Scenario scenario) {
        if (!scenario.devices().isEmpty()) {
            throw scenario.devices()
                    .get(0)
                    .place()
                    .error("a device can take part only in 'run'; add --set 'external=[]' to use the model's own");
        }
    }

    OutputFolder open(String name) {
        return out == null ? OutputFolder.fresh(name) : OutputFolder.at(out);
    }

    void requireRoom(OutputFolder folder, Iterable<String> files, Path scenario) throws IOException {
        for (String file : files) {
            if (Files.exists(folder.path.resolve(file)) && Files.isSameFile(folder.path.resolve(file), scenario)) {
                throw new BadInput(
                        "--out: this would replace " + scenario + ", the scenario itself; choose another folder");
            }
            if (!force && folder.path.resolve(file).toFile().exists()) {
                throw new BadInput("--out: " + folder.path + " already holds " + file
                        + "; choose another folder, or add --force to replace it");
            }
        }
    }

    Path place() {
        return out == null ? Path.of("runs") : out;
    }
}
