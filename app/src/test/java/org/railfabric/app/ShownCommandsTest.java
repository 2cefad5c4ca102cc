package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railfabric.app.manual.Manual;
import picocli.CommandLine;

/** The manual and the command line offer the same. */
class ShownCommandsTest {
    private static String manual() throws IOException {
        return Manual.pages().stream().map(Manual::read).collect(Collectors.joining());
    }

    @Test
    void everyCommandThatIsShownIsUnderstoodAndItsExampleExists() throws IOException {
        List<String> shown = Manual.find("(?m)^(?:\\./|bin/)?railfabric ([^#>|&\n]*)", manual().replace("\\\n", ""));

        assertThat(shown).hasSizeGreaterThan(20);
        for (String command : shown) {
            String[] words = Manual.find("('[^']*'|\\S+)", command).stream()
                    .map(word -> word.replace("'", ""))
                    .toArray(String[]::new);
            assertThatNoException().as(command).isThrownBy(() -> Main.command().parseArgs(words));
            Stream.of(words)
                    .filter(word -> word.startsWith("examples/"))
                    .forEach(example ->
                            assertThat(Manual.PROJECT.resolve(example)).exists());
        }
    }

    @Test
    void everyOptionIsDescribed() throws IOException {
        assertThat(optionsOf(Main.command()).distinct()).isSubsetOf(Manual.find("(--[a-z-]+)", manual()));
    }

    private static Stream<String> optionsOf(CommandLine command) {
        return Stream.concat(
                command.getCommandSpec().options().stream()
                        .filter(option -> !option.hidden() && !option.usageHelp())
                        .map(option -> option.longestName()),
                command.getSubcommands().values().stream().flatMap(ShownCommandsTest::optionsOf));
    }
}
