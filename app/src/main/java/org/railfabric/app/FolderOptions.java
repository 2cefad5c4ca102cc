package org.railfabric.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.folder.OutputFolder;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Option;

/** Where a study's files go. */
final class FolderOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "Where files go. Default: a new folder under runs/.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace earlier files in DIR.")
    private boolean force;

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
