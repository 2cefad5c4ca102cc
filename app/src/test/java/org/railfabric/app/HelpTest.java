package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** What the command line says of itself must be true of it. */
class HelpTest {
    /** The arguments, up to where the shell takes over. */
    private static final Pattern EXAMPLE = Pattern.compile("railfabric ([^>)]+)");

    static Stream<String> commands() {
        return withSubcommands(Main.command())
                .map(command -> command.getCommandSpec().qualifiedName());
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpEndsWithExamplesThatTheCommandLineAccepts(String command) {
        Cli help = Cli.run(Stream.of((command + " --help").split(" ")).skip(1).toArray());
        assertThat(help.status()).isZero();
        List<String> examples = help.out()
                .lines()
                .dropWhile(line -> !line.equals("Examples:"))
                .skip(1)
                .filter(line -> !line.startsWith("  # "))
                .toList();

        assertThat(examples).hasSizeBetween(2, 3).anyMatch(example -> example.contains(command));
        for (String example : examples) {
            List<String> arguments = EXAMPLE.matcher(example)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            assertThat(arguments).as("one command, not wrapped: " + example).hasSize(1);
            requireValidScenario(
                    Main.command().parseArgs(arguments.get(0).split(" ")).subcommand());
        }
    }

    private static void requireValidScenario(ParseResult parsed) {
        if (parsed.matchedPositionalValue(0, (Object) "") instanceof Path file && file.startsWith("examples")) {
            List<String> check = new ArrayList<>(List.of("check", "../" + file));
            parsed.matchedOptionValue("--set", List.<String>of()).forEach(setting -> check.add("--set=" + setting));
            parsed.matchedOptionValue("--vary", List.<String>of())
                    .forEach(axis -> check.add("--set=" + axis.split(",")[0]));
            Cli checked = Cli.run(check.toArray());
            assertThat(checked.status()).as(checked.err()).isZero();
        }
    }

    @Test
    void completionKnowsEveryCommandAndOption() {
        Cli completion = Cli.run("completion");
        assertThat(completion.status()).isZero();
        withSubcommands(Main.command())
                .map(CommandLine::getCommandSpec)
                .forEach(command -> assertThat(completion.out())
                        .contains("function _picocli_" + command.qualifiedName("_") + "()")
                        .contains(command.optionsMap().keySet()));
    }
}
