package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    /** The '#' before a setting to try, which has no space after it. */
    private static final Pattern SWITCH = Pattern.compile("(?m)^( *)#(?=\\S)");

    @TempDir
    Path folder;

    @Test
    void theStarterRunsSafelyAndShowsOneEmergencyBrake() throws IOException {
        Path file = folder.resolve("new folder/first.yaml");
        Cli init = Cli.run("init", file);
        assertThat(init.status()).isZero();
        assertThat(init.out()).contains("railfabric run \"" + file + "\"");

        Cli run = Cli.run("run", file, "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(Cli.summaryIn(folder.resolve("out"))
                        .at("/safety/emergency_brakes")
                        .asInt())
                .isOne();
    }

    @Test
    void eachSettingToTryIsValidByItself() throws IOException {
        String starter = starter();
        List<MatchResult> switches = SWITCH.matcher(starter).results().toList();
        assertThat(switches).hasSizeGreaterThan(10);
        for (MatchResult each : switches) {
            String changed = starter.substring(0, each.end() - 1) + starter.substring(each.end());
            Cli check = Cli.run("check", Files.writeString(folder.resolve("changed.yaml"), changed));
            assertThat(check.status()).as(check.err()).isZero();
        }
    }

    @Test
    @Tag("long")
    void allSettingsToTryRunTogether() throws IOException {
        Path file = Files.writeString(
                folder.resolve("all.yaml"), SWITCH.matcher(starter()).replaceAll("$1"));
        Cli run = Cli.run("run", file, "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("2 lines", "zone-crash");
    }

    @Test
    void replacesAFileOnlyByForce() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.yaml"), "mine");
        Cli refused = Cli.run("init", file);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("mine.yaml exists already", "--force");
        assertThat(file).hasContent("mine");

        assertThat(Cli.run("init", file, "--force").status()).isZero();
        assertThat(file).hasContent(starter());
    }

    @Test
    void aPlaceThatCannotTakeTheFileIsBadInput() throws IOException {
        Cli onFolder = Cli.run("init", folder, "--force");
        assertThat(onFolder.status()).isEqualTo(2);
        assertThat(onFolder.err()).contains("is a folder");

        Cli underFile = Cli.run("init", Files.createFile(folder.resolve("file")).resolve("first.yaml"));
        assertThat(underFile.status()).isEqualTo(2);
        assertThat(underFile.err()).startsWith("error: cannot write").hasLineCount(1);
    }

    private String starter() throws IOException {
        Path file = folder.resolve("starter.yaml");
        Cli.run("init", file);
        return Files.readString(file);
    }
}
