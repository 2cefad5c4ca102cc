package org.railfabric.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.folder.Disk;
import org.railfabric.app.folder.RunFiles;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric export}. */
@Command(
        name = "export",
        description = "Writes a scenario with the track plan derived from a GTFS feed, to edit and run.",
        exitCodeList = {"0:done", ExitStatus.BAD_INPUT_HELP, ExitStatus.PLATFORM_FAILED_HELP},
        footer = {
            "  # Print a feed's scenario and track plan",
            "  railfabric export examples/river-feed",
            "  # Write it to a file, to edit",
            "  railfabric export examples/river-feed --out river.yaml"
        })
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Where it goes. Default: standard output.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace FILE if it exists.")
    private boolean force;

    @Override
    public Integer call() {
        if (out != null && (Files.isDirectory(out) || (Files.exists(out) && !force))) {
            throw new BadInput("--out: " + out
                    + (Files.isDirectory(out)
                            ? " is a folder; name a file"
                            : " exists already; name another, or add --force"));
        }
        String yaml = options.read(ScenarioReader::export);
        if (out == null) {
            spec.commandLine().getOut().print(yaml);
            spec.commandLine().getOut().flush();
            return ExitStatus.OK;
        }
        try {
            Disk.replace(out, yaml.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw RunFiles.cannotWrite(out, e);
        }
        return ExitStatus.OK;
    }
}
