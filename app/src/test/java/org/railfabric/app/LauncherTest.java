package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a copy of the project that has never been built. It needs bash, and Maven on the path. */
@Tag("long")
@Timeout(900)
class LauncherTest {
    @TempDir
    Path folder;

    @Test
    void buildsWhenMissingOrStaleAndWorksFromAnyDirectory() throws Exception {
        Path project = Launch.copyProject(folder.resolve("a path with spaces"));
        Path link = Files.createSymbolicLink(folder.resolve("rf"), project.resolve("railfabric"));
        String example = project.resolve("examples/metro-line.yaml").toString();

        Launch first = Launch.in(folder, link, "run", example);
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out()).startsWith("metro-line: safe, as expected");
        assertThat(first.err()).startsWith("Building").contains("Preparing").hasLineCount(2);
        assertThat(folder.resolve("runs")).isNotEmptyDirectory();

        assertThat(project.resolve(
                        "app/target/railfabric-java" + Runtime.version().feature() + ".jsa"))
                .isNotEmptyFile();
        assertThat(Launch.in(folder, link, "run", example, "--speed", "1000").out())
                .startsWith("metro-line: safe, as expected");
        assertThat(Launch.in(folder, link, "bench", "--only", "start", "--runs", "1")
                        .out())
                .matches("start +(met|MISSED) +\\d+\\.\\d\\d s from the command .*\\R");

        assertThat(Launch.in(folder, link, "check", "missing.yaml")).satisfies(result -> {
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).startsWith("error: missing.yaml");
        });

        Files.writeString(project.resolve("railway/src/main/java/Broken.java"), "not Java");
        Launch broken = Launch.in(folder, link, "check", example);
        assertThat(broken.status()).isEqualTo(3);
        assertThat(broken.err()).contains("Broken.java", "the build failed");
    }
}
