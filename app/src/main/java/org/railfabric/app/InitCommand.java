package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.railfabric.app.folder.Disk;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railfabric init}. */
@Command(
        name = "init",
        description = "Writes a commented scenario to start from.",
        exitCodeList = {"0:done", ExitStatus.BAD_INPUT_HELP},
        footer = {
            "  # Write scenario.yaml",
            "  railfabric init",
            "  # Write it elsewhere, even over an earlier one",
            "  railfabric init studies/tunnel.yaml --force"
        })
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Where it goes. Default: scenario.yaml.")
    private Path file = Path.of("scenario.yaml");

    @Option(names = "--force", description = "Replace FILE if it exists.")
    private boolean force;

    @Override
    public Integer call() {
        requireRoom();
        try (InputStream starter = requireNonNull(InitCommand.class.getResourceAsStream("/starter.yaml"))) {
            Disk.replace(file, starter.readAllBytes());
        } catch (IOException e) {
            throw new BadInput("cannot write " + file + ": " + BadInput.reason(e));
        }
        String argument = file.toString().contains(" ") ? "\"" + file + "\"" : file.toString();
        PrintWriter out = spec.commandLine().getOut();
        out.println("Wrote " + file + ". Its comments say what to change. Next:");
        out.println("  railfabric run " + argument);
        out.println("  railfabric run " + argument + " --console 8080");
        out.flush();
        return ExitStatus.OK;
    }

    private void requireRoom() {
        if (Files.isDirectory(file)) {
            throw new BadInput("'" + file + "' is a folder; name a file, as in " + file.resolve("scenario.yaml"));
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInput(file + " is not an ordinary file; name another");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !force) {
            throw new BadInput(file + " exists already; name another file, or add --force to replace it");
        }
    }
}
