package org.railfabric.app;

import java.io.PrintWriter;
import java.util.Objects;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code railfabric} command. */
@Command(
        name = "railfabric",
        description = "Runs a metro's train control as actors that exchange safe telegrams over a radio that fails.",
        subcommands = {
            InitCommand.class,
            RunCommand.class,
            ChaosCommand.class,
            SweepCommand.class,
            HeadwayCommand.class,
            CheckCommand.class,
            ExportCommand.class,
            ClusterCommand.class,
            NodeCommand.class,
            BenchCommand.class,
            CompletionCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:safe, and as expected",
            "1:a safety violation, or an unmet 'expect'",
            ExitStatus.BAD_INPUT_HELP,
            ExitStatus.PLATFORM_FAILED_HELP
        },
        abbreviateSynopsis = true,
        sortOptions = false,
        synopsisSubcommandLabel = "COMMAND",
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        optionListHeading = "%nOptions:%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  # Write a scenario to start from",
            "  railfabric init",
            "  # Run an hour of service on a metro line",
            "  railfabric run examples/metro-line.yaml",
            "  # See a command's options, with more examples",
            "  railfabric run --help"
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(
                Boolean.getBoolean(Training.PROPERTY)
                        ? Training.run()
                        : command().execute(arguments));
    }

    static CommandLine command() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, arguments) -> {
                    CommandLine command = mistake.getCommandLine();
                    command.getErr().println("error: " + mistake.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
                    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
                    return ExitStatus.BAD_INPUT;
                })
                .setExecutionStrategy(Main::execute)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    /** Left to the JVM, an error would exit with 1, which here means an unsafe railway. */
    private static int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (Error e) {
            return report(e, parsed.commandSpec().commandLine().getErr());
        }
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof BadInput) {
            err.println("error: " + failure.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        err.println("error: "
                + (failure instanceof PlatformFailure ? failure.getMessage() : PlatformFailure.describe(failure)));
        if (System.getenv("RAILFABRIC_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return ExitStatus.PLATFORM_FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "railfabric "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
