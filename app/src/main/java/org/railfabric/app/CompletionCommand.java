package org.railfabric.app;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code railfabric completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        exitCodeList = {"0:done", ExitStatus.BAD_INPUT_HELP},
        footer = {
            "  # In this shell",
            "  source <(railfabric completion)",
            "  # For good: write it, and source that file in ~/.bashrc or ~/.zshrc",
            "  railfabric completion > ~/.railfabric-completion"
        })
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        out.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        out.flush();
        return ExitStatus.OK;
    }
}
